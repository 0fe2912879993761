// The SDK queues each transfer through an interrupt and a task, at 20,000 instructions. These are polled, as a second device on its bus.
#include "xsmc.h"

#include "driver/gpio.h"
#include "driver/spi_master.h"
#include "freertos/FreeRTOS.h"

void inkwake_spi_writeEach(xsMachine *the)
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
			spi_transaction_t transfer = { .flags = SPI_TRANS_USE_TXDATA, .length = 8 };
			for (; count && (ESP_OK == error); count--) {
				transfer.tx_data[0] = *bytes++;
				transfer.rxlength = 0;
				gpio_set_level(select, 0);
				error = spi_device_polling_transmit(device, &transfer);
				gpio_set_level(select, 1);
			}
			spi_device_release_bus(device);
		}
		spi_bus_remove_device(device);
	}
	if (ESP_OK != error)
		xsUnknownError("The panel's SPI bus failed (ESP-IDF error %d).", error);
}
