# SPDX-License-Identifier: (GPL-2.0-only OR BSD-2-Clause)
%YAML 1.2
---
$id: http://devicetree.org/schemas/auxdisplay/adafruit,rgb-lcd-plate.yaml#
$schema: http://devicetree.org/meta-schemas/core.yaml#

title: Adafruit's character LCD plate with five buttons, and its clones

maintainers:
  - The T6963C driver developers <dri-devel@lists.freedesktop.org>

description:
  An HD44780 behind an MCP23017 on I2C. GPA0 to GPA4 are the buttons Select,
  Right, Down, Up and Left. GPA6, GPA7 and GPB0 light the red, green and blue
  backlights while they are low. GPB1 to GPB4 are D7 to D4, GPB5 is E, GPB6 is
  R/W and GPB7 is RS. There is no interrupt line.

allOf:
  - $ref: hit,hd44780u-common.yaml#

properties:
  compatible:
    const: adafruit,rgb-lcd-plate

  reg:
    items:
      - minimum: 0x20
        maximum: 0x27

required:
  - compatible
  - reg

unevaluatedProperties: false

examples:
  - |
    i2c {
        #address-cells = <1>;
        #size-cells = <0>;

        display-controller@20 {
            compatible = "adafruit,rgb-lcd-plate";
            reg = <0x20>;
            display-width-chars = <16>;
            display-height-chars = <2>;
            display-text-mode;
        };
    };
