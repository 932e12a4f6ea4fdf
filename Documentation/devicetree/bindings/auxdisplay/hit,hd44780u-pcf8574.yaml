# SPDX-License-Identifier: (GPL-2.0-only OR BSD-2-Clause)
%YAML 1.2
---
$id: http://devicetree.org/schemas/auxdisplay/hit,hd44780u-pcf8574.yaml#
$schema: http://devicetree.org/meta-schemas/core.yaml#

title: Hitachi HD44780U character LCD module on a PCF8574 backpack

maintainers:
  - The T6963C driver developers <dri-devel@lists.freedesktop.org>

description:
  The common I2C backpack, on which P0 is RS, P1 is R/W, P2 is E, P3 lights the
  backlight when it is high, and P4 to P7 are D4 to D7.

allOf:
  - $ref: hit,hd44780u-common.yaml#

properties:
  compatible:
    const: hit,hd44780u-pcf8574

  reg:
    maxItems: 1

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
    };
