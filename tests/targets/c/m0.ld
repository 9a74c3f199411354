/* The BBC micro:bit. There is no data section, so static RAM would fail to link. */
ENTRY(reset)
SECTIONS {
    .text 0 : { LONG(0x20004000) LONG(reset | 1) *(.text*) *(.rodata*) }
    /DISCARD/ : { *(.data*) *(.bss*) *(.ARM.exidx*) }
}
