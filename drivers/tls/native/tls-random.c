// Random bytes for TLS keys. The ESP32's generator is truly random while the radio is on, as it is during a handshake.
#include "xsPlatform.h"
#include "xsmc.h"
#if ESP32
#include "esp_random.h"
#elif mxWindows
#include <windows.h>
#include <ntsecapi.h>
#else
#include <unistd.h>
#include <sys/random.h>
#endif

void inkwake_tls_random(xsMachine *the)
{
	int count = xsmcToInteger(xsArg(0));
	if (count < 1 || count > 256)
		xsRangeError("1 to 256 bytes");
	xsmcSetArrayBuffer(xsResult, NULL, count);
	void *bytes = xsmcToArrayBuffer(xsResult);
#if ESP32
	esp_fill_random(bytes, count);
#elif mxWindows
	if (!RtlGenRandom(bytes, count))
		xsUnknownError("no source of random bytes");
#else
	if (getentropy(bytes, count))
		xsUnknownError("no source of random bytes");
#endif
}
