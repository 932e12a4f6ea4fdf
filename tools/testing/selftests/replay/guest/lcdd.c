// SPDX-License-Identifier: GPL-2.0-only
/* LCDd, through its client protocol, with a string widget for each row. */

#include <arpa/inet.h>
#include <elf.h>
#include <stdio.h>
#include <string.h>
#include <unistd.h>

#include "painter.h"

#define DRIVERS		"/usr/lib/x86_64-linux-gnu/lcdproc/"
#define TCP_PORT	13666
#define FRAME_MS	125

static const char configuration[] =
	"[server]\nDriverPath=" DRIVERS "\nBind=127.0.0.1\nUser=root\n"
	"ServerScreen=blank\nHeartbeat=off\n"
	"[glcd]\nConnectionType=t6963\nSize=240x128\nPort=0x378\n"
	"[t6963]\nSize=240x128\nPort=0x378\n";

static FILE *replies;
static int server;

/*
 * The font is read from LCDd's own binary, so that the expected picture is independent of
 * the trace.
 */
static const __u8 *find_font(void)
{
	static _Alignas(8) char elf[1 << 18];
	const Elf64_Ehdr *header = (void *)elf;
	const Elf64_Shdr *sections, *table;

	if (read_file(DRIVERS "glcd.so", elf, sizeof(elf)) <= 0)
		bail("reading glcd.so");

	sections = (void *)(elf + header->e_shoff);
	for (table = sections; table < sections + header->e_shnum; table++) {
		const Elf64_Sym *symbol = (void *)(elf + table->sh_offset);
		const Elf64_Sym *end = symbol + table->sh_size / sizeof(*symbol);
		const char *names = elf + sections[table->sh_link].sh_offset;

		for (; table->sh_type == SHT_DYNSYM && symbol < end; symbol++) {
			const Elf64_Shdr *home = &sections[symbol->st_shndx];

			if (!strcmp(names + symbol->st_name, "glcd_iso8859_1"))
				return (__u8 *)elf + home->sh_offset + symbol->st_value -
				       home->sh_addr;
		}
	}
	bail("finding the font in glcd.so");
}

void lcdd_typeset(struct frame *frame)
{
	static const __u8 *font;
	unsigned int x, y;

	font = font ?: find_font();
	for (y = 0; y < HEIGHT; y++)
		for (x = 0; x < WIDTH; x++)
			*picture_dot(&frame->picture, x, y) =
				font[frame->text[y / 8][x / 6] * 8 + y % 8] >> (5 - x % 6) & 1;
}

/* Skips any other replies until one begins with @wanted. */
static void await(const char *wanted)
{
	char line[256];

	do {
		if (!fgets(line, sizeof(line), replies))
			bail("LCDd has gone");
		if (!strncmp(line, "huh?", 4))
			bail("LCDd says %s", line);
	} while (strncmp(line, wanted, strlen(wanted)));
}

static void connect_to_server(void)
{
	const struct sockaddr_in address = {
		AF_INET, htons(TCP_PORT), { htonl(INADDR_LOOPBACK) }
	};
	unsigned int tries;

	for (tries = 0; tries < 600; tries++) {
		server = socket(AF_INET, SOCK_STREAM, 0);
		if (!connect(server, (const struct sockaddr *)&address, sizeof(address))) {
			replies = fdopen(server, "r");
			return;
		}
		close(server);
		sleep_ms(100);
	}
	bail("connecting to LCDd");
}

static void start(const char *driver)
{
	unsigned int row;

	if (!run("ip link set lo up && mkdir -p /etc && echo root::0:0::/: >/etc/passwd"))
		bail("preparing for LCDd");
	peer_start(configuration, text("/usr/sbin/LCDd -f -s 0 -c /tmp/peer.conf -d %s", driver));
	connect_to_server();

	dprintf(server, "hello\nscreen_add page\nscreen_set page -priority foreground\n");
	for (row = 0; row < ROWS; row++)
		dprintf(server, "widget_add page %u string\n", row);
	await("listen page");
}

static void start_graphic(void)
{
	start("glcd");
}

static void start_text(void)
{
	start("t6963");
}

static void round_trip(void)
{
	dprintf(server, "noop\n");
	await("noop complete");
}

/* One loop both answers and draws, so a frame that is due is drawn between two answers. */
static void paint(struct frame *frame)
{
	unsigned int row;

	for (row = 0; row < ROWS; row++)
		dprintf(server, "widget_set page %u 1 %u \"%s\"\n", row, row + 1, frame->text[row]);
	round_trip();
	sleep_ms(FRAME_MS);
	round_trip();
	round_trip();
}

static void stop(void)
{
	peer_stop();
	fclose(replies);
}

const struct painter lcdd_graphic = { "LCDd", "standard", 8, true, start_graphic, paint, stop };
const struct painter lcdd_text = { "LCDd-text", "standard", 6, true, start_text, paint, stop };
