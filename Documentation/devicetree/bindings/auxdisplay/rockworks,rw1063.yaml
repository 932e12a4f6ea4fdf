# SPDX-License-Identifier: (GPL-2.0-only OR BSD-2-Clause)
%YAML 1.2
---
$id: http://devicetree.org/schemas/auxdisplay/rockworks,rw1063.yaml#
$schema: http://devicetree.org/meta-schemas/core.yaml#

title: RockWorks RW1063 and i-CORE AiP31068 character LCD modules on I2C

maintainers:
  - The T6963C driver developers <dri-devel@lists.freedesktop.org>

description:
  A character LCD module, such as the Midas MC21605C6W, whose chip has the
  instructions of an HD44780 and a write-only I2C interface of up to 400 kHz.

allOf:
  - $ref: hit,hd44780u-common.yaml#
  - if:
      properties:
        display-height-chars:
          const: 4
    then:
      properties:
        display-width-chars:
          maximum: 20

properties:
  compatible:
    enum:
      - i-core,aip31068
      - rockworks,rw1063

  reg:
    items:
      - minimum: 0x3c
        maximum: 0x3f

  display-chip: false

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

        display-controller@3e {
            compatible = "i-core,aip31068";
            reg = <0x3e>;
            display-width-chars = <16>;
            display-height-chars = <2>;
        };
    };
