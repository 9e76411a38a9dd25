# yaml-language-server: $schema=../../schemas/config.schema.json
vdd: 3.3
supply: external
