// BSD sockets under their usual names. On the ESP32 these go straight to lwIP, and not through ESP-IDF's file system.
#pragma once
#include <errno.h>
#include <stdbool.h>

#if ESP32
	#include "lwip/netdb.h"
	#include "lwip/sockets.h"

	#define accept lwip_accept
	#define bind lwip_bind
	#define connect lwip_connect
	#define freeaddrinfo lwip_freeaddrinfo
	#define getaddrinfo lwip_getaddrinfo
	#define getsockopt lwip_getsockopt
	#define inet_ntop lwip_inet_ntop
	#define inet_pton lwip_inet_pton
	#define listen lwip_listen
	#define recv lwip_recv
	#define send lwip_send
	#define setsockopt lwip_setsockopt
	#define socket lwip_socket
	#define closeSocket lwip_close
	#define controlSocket lwip_ioctl
	#define pollSockets lwip_poll
#else
	#include <arpa/inet.h>
	#include <netdb.h>
	#include <netinet/tcp.h>
	#include <poll.h>
	#include <sys/ioctl.h>
	#include <unistd.h>

	#define closeSocket close
	#define controlSocket ioctl
	#define pollSockets poll
#endif

// Whether the call that has just failed may work later. lwIP says ENOMEM when it has no buffer for now.
static inline bool wouldBlock(void)
{
	return (EWOULDBLOCK == errno) || (ENOMEM == errno);
}
