"""Programs for a lathe or a mill: `job` checks what is asked, `lathe` and `mill` plan the moves, and
`program` fills a template with them."""
