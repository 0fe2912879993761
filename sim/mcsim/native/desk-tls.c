// inkwake-tls.h for the Moddable simulator. On Linux it is GIO's TLS, with the desktop's own roots and clock.
#include "../../../drivers/esp32/net/native/inkwake-tls.h"

#ifdef __linux__
#include <gio/gio.h>
#include <string.h>
#include <unistd.h>

enum { kSilentSeconds = 30 };

struct Tls {
	GIOStream *stream;
};

typedef struct {
	GList *extraRoots;
	TlsFault *fault;
} Trust;

static void blameDate(TlsFault *fault, const char *kind, GDateTime *date)
{
	g_autofree char *text = g_date_time_format(date, "%F");
	fault->kind = kind;
	g_strlcpy(fault->detail, text, sizeof(fault->detail));
	g_date_time_unref(date);
}

// Called when the desktop's roots do not vouch for the server.
static gboolean onDoubt(GTlsConnection *connection, GTlsCertificate *peer, GTlsCertificateFlags flags, Trust *trust)
{
	GSocketConnectable *identity = g_tls_client_connection_get_server_identity(G_TLS_CLIENT_CONNECTION(connection));
	g_autofree char *issuer = g_tls_certificate_get_issuer_name(peer), *subject = g_tls_certificate_get_subject_name(peer);
	const char *name = issuer ? strstr(issuer, "CN=") : NULL;

	for (GList *root = trust->extraRoots; root && (flags & G_TLS_CERTIFICATE_UNKNOWN_CA); root = root->next)
		flags = g_tls_certificate_verify(peer, identity, root->data);
	if (flags & G_TLS_CERTIFICATE_EXPIRED)
		blameDate(trust->fault, "expired", g_tls_certificate_get_not_valid_after(peer));
	else if (flags & G_TLS_CERTIFICATE_NOT_ACTIVATED)
		blameDate(trust->fault, "early", g_tls_certificate_get_not_valid_before(peer));
	else if (flags & G_TLS_CERTIFICATE_UNKNOWN_CA) {
		trust->fault->kind = g_strcmp0(issuer, subject) ? "unknown" : "selfSigned";
		g_strlcpy(trust->fault->detail, name ? name + 3 : "", sizeof(trust->fault->detail));
	}
	else if (flags)
		trust->fault->kind = (flags & G_TLS_CERTIFICATE_BAD_IDENTITY) ? "name" : (flags & G_TLS_CERTIFICATE_INSECURE) ? "weak" : "damaged";
	return !flags;
}

static GList *readRoots(const char *text)
{
	GList *roots = NULL;

	for (; (text = strstr(text, "-----BEGIN CERTIFICATE-----")); text++) {
		GTlsCertificate *root = g_tls_certificate_new_from_pem(text, -1, NULL);
		if (root)
			roots = g_list_append(roots, root);
	}
	return roots;
}

Tls *inkwakeTlsOpen(TlsRequest *request, TlsFault *fault)
{
	Trust trust = { request->extraRoot ? readRoots(request->extraRoot) : NULL, fault };
	if (request->extraRoot && !trust.extraRoots) {
		fault->kind = "extraRoot";
		return NULL;
	}
	g_autoptr(GError) error = NULL;
	g_autoptr(GSocket) socket = g_socket_new_from_fd(dup(request->descriptor), NULL);
	g_autoptr(GSocketConnection) plain = g_socket_connection_factory_create_connection(socket);
	g_autoptr(GSocketConnectable) identity = g_network_address_new(request->host, 0);
	g_autoptr(GIOStream) stream = g_tls_client_connection_new(G_IO_STREAM(plain), identity, &error);

	g_socket_set_timeout(socket, kSilentSeconds);
	if (stream) {
		gulong handler = g_signal_connect(stream, "accept-certificate", G_CALLBACK(onDoubt), &trust);
		g_tls_connection_set_require_close_notify(G_TLS_CONNECTION(stream), FALSE);
		g_tls_connection_handshake(G_TLS_CONNECTION(stream), NULL, &error);
		g_signal_handler_disconnect(stream, handler);
	}
	g_socket_set_timeout(socket, 0);
	g_list_free_full(trust.extraRoots, g_object_unref);
	if (error) {
		fault->kind = fault->kind ?: !stream ? "absent" : g_error_matches(error, G_TLS_ERROR, G_TLS_ERROR_NOT_TLS) ? "notTls" : "refused";
		return NULL;
	}
	Tls *tls = g_new(Tls, 1);
	tls->stream = g_steal_pointer(&stream);
	return tls;
}

static int outcomeOf(gssize count, const GError *error)
{
	return !error ? count : g_error_matches(error, G_IO_ERROR, G_IO_ERROR_WOULD_BLOCK) ? kWouldBlock : (G_TLS_ERROR == error->domain) ? kAltered : kLost;
}

int inkwakeTlsRead(Tls *tls, void *bytes, size_t room)
{
	g_autoptr(GError) error = NULL;
	gssize count = g_pollable_stream_read(g_io_stream_get_input_stream(tls->stream), bytes, room, FALSE, NULL, &error);
	return outcomeOf(count, error);
}

int inkwakeTlsWrite(Tls *tls, const void *bytes, size_t count)
{
	g_autoptr(GError) error = NULL;
	gssize taken = g_pollable_stream_write(g_io_stream_get_output_stream(tls->stream), bytes, count, FALSE, NULL, &error);
	return outcomeOf(taken, error);
}

void inkwakeTlsClose(Tls *tls)
{
	g_object_unref(tls->stream);
	g_free(tls);
}

#else

Tls *inkwakeTlsOpen(TlsRequest *request, TlsFault *fault)
{
	fault->kind = "absent";
	return NULL;
}

int inkwakeTlsRead(Tls *tls, void *bytes, size_t room) { return kLost; }
int inkwakeTlsWrite(Tls *tls, const void *bytes, size_t count) { return kLost; }
void inkwakeTlsClose(Tls *tls) {}

#endif
