"""Questions of the shop floor, each asked about a result."""
