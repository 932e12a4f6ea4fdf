# SPDX-License-Identifier: (GPL-2.0-only OR BSD-2-Clause)
%YAML 1.2
---
$id: http://devicetree.org/schemas/auxdisplay/rockworks,rw1063.yaml#
$schema: http://devicetree.org/meta-schemas/core.yaml#

title: RockWorks RW1063 character LCD module on I2C

maintainers:
  - The T6963C driver developers <dri-devel@lists.freedesktop.org>

description:
  A character LCD module, such as the Midas MC21605C6W, whose controller has the
  instructions of an HD44780 and a write-only I2C interface of up to 400 kHz.

allOf:
  - $ref: hit,hd44780u-common.yaml#

properties:
  compatible:
    const: rockworks,rw1063

  reg:
    items:
      - minimum: 0x3c
        maximum: 0x3f

required:
  - compatible
  - reg

unevaluatedProperties: false

examples:
  - |
    i2c {
        #address-cells = <1>;
        #size-cells = <0>;

        display-controller@3c {
            compatible = "rockworks,rw1063";
            reg = <0x3c>;
            display-width-chars = <16>;
            display-height-chars = <2>;
            display-text-mode;
        };
    };
