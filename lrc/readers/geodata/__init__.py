"""Vector and raster files."""
