// Polled transfers, as a second device on the SDK's bus. The SDK queues each through an interrupt and a task, at 20,000 instructions.
// That task may also look for a result before ESP-IDF has stored it, and then never finishes.
#include "xsmc.h"

#include <string.h>
#include <sys/param.h>

#include "driver/gpio.h"
#include "driver/spi_master.h"
#include "freertos/FreeRTOS.h"

// The longest transfer that the SDK opens its bus for.
enum { kBlockBytes = 1024 };

static esp_err_t sendBlocks(spi_device_handle_t device, const uint8_t *bytes, size_t count)
{
	// DMA reaches neither flash nor PSRAM.
	uint32_t block[kBlockBytes / 4];
	esp_err_t error = ESP_OK;

	for (size_t at = 0; (at < count) && (ESP_OK == error); at += kBlockBytes) {
		size_t length = MIN(count - at, kBlockBytes);
		spi_transaction_t transfer = { .length = 8 * length, .tx_buffer = memcpy(block, bytes + at, length) };
		error = spi_device_polling_transmit(device, &transfer);
	}
	return error;
}

static esp_err_t sendEach(spi_device_handle_t device, const uint8_t *bytes, size_t count, gpio_num_t select)
{
	spi_transaction_t transfer = { .flags = SPI_TRANS_USE_TXDATA, .length = 8 };
	esp_err_t error = ESP_OK;

	for (; count && (ESP_OK == error); count--) {
		transfer.tx_data[0] = *bytes++;
		transfer.rxlength = 0;
		gpio_set_level(select, 0);
		error = spi_device_polling_transmit(device, &transfer);
		gpio_set_level(select, 1);
	}
	return error;
}

void inkwake_spi_send(xsMachine *the)
{
	spi_host_device_t port = xsmcToInteger(xsArg(0));
	spi_device_interface_config_t config = {
		.clock_speed_hz = xsmcToInteger(xsArg(1)),
		.mode = xsmcToInteger(xsArg(2)),
		.spics_io_num = -1,
		.queue_size = 1,
		.flags = SPI_DEVICE_NO_DUMMY,
	};
	gpio_num_t select = xsmcToInteger(xsArg(3));
	spi_device_handle_t device;
	uint8_t *bytes;
	xsUnsignedValue count;

	xsmcGetBufferReadable(xsArg(4), (void **)&bytes, &count);
	esp_err_t error = spi_bus_add_device(port, &config, &device);
	if (ESP_OK == error) {
		if (ESP_OK == (error = spi_device_acquire_bus(device, portMAX_DELAY))) {
			error = (select < 0) ? sendBlocks(device, bytes, count) : sendEach(device, bytes, count, select);
			spi_device_release_bus(device);
		}
		spi_bus_remove_device(device);
	}
	if (ESP_OK != error)
		xsUnknownError("The panel's SPI bus failed (ESP-IDF error %d).", error);
}
