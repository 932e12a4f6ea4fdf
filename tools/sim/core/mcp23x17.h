/* SPDX-License-Identifier: GPL-2.0-only */
/* The registers of an MCP23017 or an MCP23S17, without its interrupts. Port B is the high byte. */

#ifndef SIM_MCP23X17_H
#define SIM_MCP23X17_H

#include <linux/string.h>
#include <linux/types.h>

/* In the order of their addresses, which is also that of an MCP23008. */
enum sim_mcp_register {
	SIM_MCP_IODIR, SIM_MCP_IPOL, SIM_MCP_GPINTEN, SIM_MCP_DEFVAL, SIM_MCP_INTCON, SIM_MCP_IOCON,
	SIM_MCP_GPPU, SIM_MCP_INTF, SIM_MCP_INTCAP, SIM_MCP_GPIO, SIM_MCP_OLAT, SIM_MCP_REGISTERS
};

#define SIM_MCP_BANK	0x80
#define SIM_MCP_SEQOP	0x20
#define SIM_MCP_HAEN	0x08

struct sim_mcp23x17 {
	u16 registers[SIM_MCP_REGISTERS];
	u8 pointer;
};

static inline void sim_mcp_reset(struct sim_mcp23x17 *mcp)
{
	memset(mcp, 0, sizeof(*mcp));
	mcp->registers[SIM_MCP_IODIR] = 0xffff;
}

/*
 * Returns the register at the pointer, or SIM_MCP_REGISTERS if there is none, and moves on.
 * The data sheet does not say where the pointer goes from an address that has no register.
 */
static inline unsigned int sim_mcp_next(struct sim_mcp23x17 *mcp, unsigned int *shift)
{
	bool banks = mcp->registers[SIM_MCP_IOCON] & SIM_MCP_BANK;
	unsigned int address = mcp->pointer, index = banks ? address % 16 : address / 2;

	*shift = 8 * (banks ? address / 16 % 2 : address % 2);
	if (mcp->registers[SIM_MCP_IOCON] & SIM_MCP_SEQOP)
		mcp->pointer ^= !banks;
	else if (address >= (banks ? 0x1a : 0x15))
		mcp->pointer = 0;
	else
		mcp->pointer = banks && index >= SIM_MCP_OLAT ? 0x10 : address + 1;

	return address < 0x20 && index < SIM_MCP_REGISTERS ? index : SIM_MCP_REGISTERS;
}

/* Returns false if the pointer was at no register. */
static inline bool sim_mcp_write(struct sim_mcp23x17 *mcp, u8 byte)
{
	unsigned int shift, index = sim_mcp_next(mcp, &shift);

	if (index == SIM_MCP_GPIO)
		index = SIM_MCP_OLAT;
	if (index == SIM_MCP_IOCON)
		mcp->registers[index] = (byte & 0xfe) * 0x0101;
	else if (index != SIM_MCP_INTF && index != SIM_MCP_INTCAP && index < SIM_MCP_REGISTERS)
		mcp->registers[index] = (mcp->registers[index] & ~(0xff << shift)) | byte << shift;

	return index < SIM_MCP_REGISTERS;
}

/* @levels are those at the pins. */
static inline u8 sim_mcp_read(struct sim_mcp23x17 *mcp, u16 levels)
{
	unsigned int shift, index = sim_mcp_next(mcp, &shift);
	const u16 *registers = mcp->registers;

	if (index == SIM_MCP_GPIO)
		return (levels ^ (registers[SIM_MCP_IPOL] & registers[SIM_MCP_IODIR])) >> shift;

	return index < SIM_MCP_REGISTERS ? registers[index] >> shift : 0;
}

#endif
