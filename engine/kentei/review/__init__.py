"""Tools for those who audit and maintain packs."""
