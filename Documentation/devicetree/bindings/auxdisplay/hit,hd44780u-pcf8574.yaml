# SPDX-License-Identifier: (GPL-2.0-only OR BSD-2-Clause)
%YAML 1.2
---
$id: http://devicetree.org/schemas/auxdisplay/hit,hd44780u-pcf8574.yaml#
$schema: http://devicetree.org/meta-schemas/core.yaml#

title: Hitachi HD44780U character LCD module on an I2C backpack

maintainers:
  - The T6963C driver developers <dri-devel@lists.freedesktop.org>

description:
  A module whose RS, E and D4 to D7 are on the pins of a PCF8574 or an MCP23008.
  On the common PCF8574 board P0 is RS, P1 is R/W, P2 is E, P3 lights the
  backlight when it is high, and P4 to P7 are D4 to D7.

allOf:
  - $ref: hit,hd44780u-common.yaml#

properties:
  compatible:
    enum:
      - hit,hd44780u-mcp23008
      - hit,hd44780u-pcf8574

  reg:
    maxItems: 1

  hit,pin-map:
    description:
      The name of the board, or the signals on pins 0 to 7 with hyphens between
      them. bl is the backlight, and nc a pin that is not connected. e2 is the E
      of a second chip. Without e2, that E uses the pin of rw, and R/W must be
      tied low. The default is ywrobot for a PCF8574, and adafruit for an
      MCP23008. wide-hk is an MCP23008 board too. On lcm1602, mjkdz and gy-lcd
      the backlight is active low.
    $ref: /schemas/types.yaml#/definitions/string
    pattern: '^(ywrobot|lcm1602|mjkdz|gy-lcd|adafruit|wide-hk|((rs|rw|e2?|bl|d[4-7]|nc)-){7}(rs|rw|e2?|bl|d[4-7]|nc))$'

  hit,backlight-active-low:
    description: The backlight is lit while its pin is low.
    type: boolean

required:
  - compatible
  - reg

unevaluatedProperties: false

examples:
  - |
    i2c {
        #address-cells = <1>;
        #size-cells = <0>;

        display-controller@27 {
            compatible = "hit,hd44780u-pcf8574";
            reg = <0x27>;
            display-width-chars = <20>;
            display-height-chars = <4>;
            display-character-rom = "a02";
        };

        display-controller@20 {
            compatible = "hit,hd44780u-mcp23008";
            reg = <0x20>;
            hit,pin-map = "e2-rs-e-d4-d5-d6-d7-bl";
            hit,backlight-active-low;
            display-width-chars = <40>;
            display-height-chars = <4>;
            display-wrap;
            display-scroll;
            display-greeting = "Starting";
        };
    };
