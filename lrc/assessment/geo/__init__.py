"""What is measured of shapes, grids and rasters."""
