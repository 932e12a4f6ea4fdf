# SPDX-License-Identifier: (GPL-2.0-only OR BSD-2-Clause)
%YAML 1.2
---
$id: http://devicetree.org/schemas/display/toshiba,t6963c-mcp23s17.yaml#
$schema: http://devicetree.org/meta-schemas/core.yaml#

title: Toshiba T6963C graphic LCD module behind an MCP23S17 or MCP23017

maintainers:
  - The T6963C driver developers <dri-devel@lists.freedesktop.org>

description:
  A monochrome LCD module with a T6963C, SAP1024B or RA6963 controller. D0 to D7
  are wired to GPA0 to GPA7 of an expander on SPI or I2C, and its other lines to
  port B. The expander's pins are inputs until they are set up, so the board must
  pull /CE, /WR, /RD and /RESET up. An MCP23S17 has a chip select of its own, and
  its address pins are low.

# The modules' own compatibles are shared with the other buses' bindings.
select:
  properties:
    compatible:
      contains:
        enum:
          - toshiba,t6963c-mcp23017
          - toshiba,t6963c-mcp23s17
  required:
    - compatible

properties:
  compatible:
    oneOf:
      - items:
          - enum:
              - bolymin,bg240128b2
              - newhaven,nhd-240128wg-afti
              - newhaven,nhd-240128wg-btmi
          - enum:
              - toshiba,t6963c-mcp23017
              - toshiba,t6963c-mcp23s17
      - enum:
          - toshiba,t6963c-mcp23017
          - toshiba,t6963c-mcp23s17

  reg:
    maxItems: 1

  spi-max-frequency:
    maximum: 10000000

  toshiba,control-pins:
    $ref: /schemas/types.yaml#/definitions/uint32-array
    description:
      The pins of port B for /CE, C/D, /WR, /RD, RV, FS, /RESET and the backlight,
      in that order, with 255 for a line that is not wired. C/D and /WR must be.
      RV is held low, and the backlight is on while its pin is high. The default
      is 0 to 7.
    minItems: 8
    maxItems: 8
    items:
      enum: [0, 1, 2, 3, 4, 5, 6, 7, 255]

  toshiba,readable:
    type: boolean
    description:
      /RD and the expander's SO are wired, so the module can be read. SO has 5 V
      levels. An MCP23017 cannot read, because its GPA7 is only an output.

required:
  - compatible
  - reg

allOf:
  - $ref: toshiba,t6963c-common.yaml#
  - if:
      properties:
        compatible:
          contains:
            const: toshiba,t6963c-mcp23s17
    then:
      $ref: /schemas/spi/spi-peripheral-props.yaml#
    else:
      properties:
        spi-max-frequency: false
        toshiba,readable: false

unevaluatedProperties: false

examples:
  - |
    spi {
        #address-cells = <1>;
        #size-cells = <0>;

        display@0 {
            compatible = "newhaven,nhd-240128wg-btmi", "toshiba,t6963c-mcp23s17";
            reg = <0>;
            spi-max-frequency = <10000000>;
            toshiba,control-pins = <0 1 2 3 255 255 6 7>;
            toshiba,readable;
            clock-frequency = <4915200>;
        };
    };
