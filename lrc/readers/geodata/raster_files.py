"""Opens a raster so that GDAL reads only it and its side files, with PROJ's own database."""

import re
import shutil
import tempfile
import warnings
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import Any

import rasterio
import rasterio.env

from lrc.errors import Place, quoted, refuse, row_place
from lrc.files import read_bytes, reading, require_file, writing
from lrc.phrases import Phrase
from lrc.readers.geodata.formats import (
    RASTER_DRIVERS,
    START,
    Format,
    format_of,
    refuse_reference,
)
from lrc.readers.geodata.side_files import in_utf8, private_name, side_files

_SUFFIXES = {Format.GEOTIFF: ".tif", Format.ASCII_GRID: ".asc", Format.IMAGINE: ".img"}
_EXPORT_AGAIN = Phrase("export it again as GeoTIFF")
_GRID_HEADER = re.compile(rb"\W*(ncols|nrows|[xy]ll\w+|cellsize|d[xy]|nodata_value)\s+(\S+)", re.I)


@contextmanager
def own_environment() -> Iterator[None]:
    """GDAL's settings, with the data that came with rasterio.

    Other GIS software points PROJ_LIB, PROJ_DATA and GDAL_DATA at its own, of another version.
    """
    data = rasterio.env.GDALDataFinder().search_wheel()
    with rasterio.Env(**{"GDAL_DATA": data} if data else {}):
        if path := rasterio.env.PROJDataFinder().search_wheel():
            rasterio.env.set_proj_data_search_path(path)
        yield


@contextmanager
def opened(path: Path, name: str) -> Iterator[tuple[Any, str]]:
    """The dataset, and the text of the .prj beside it, if there is one."""
    require_file(path)
    kind = _format(path)
    if kind is None or kind not in RASTER_DRIVERS:
        cause = Phrase("this is not a GeoTIFF, an ASCII grid (.asc) or an ERDAS image (.img)")
        refuse(cause, Place(name), _EXPORT_AGAIN)
    if kind == Format.ASCII_GRID:
        _vet_ascii_grid(path, name)
    with tempfile.TemporaryDirectory() as temporary, own_environment():
        folder = Path(temporary)
        main = _gathered(path, name, _SUFFIXES[kind], folder)
        prj = "".join(own.read_text("utf-8") for own in folder.glob("*.prj"))
        # Left alone, GDAL reads decimals in text as float32.
        exact = {"DATATYPE": "Float64"} if kind == Format.ASCII_GRID else {}
        try:
            for mask in folder.glob("*.msk"):
                _open(mask, "GTiff", name).close()
            with _open(main, RASTER_DRIVERS[kind], name, **exact) as dataset:
                if any(Path(own).parent != folder for own in dataset.files):
                    refuse_reference(name)
                yield dataset, prj
        except rasterio.errors.RasterioError:
            refuse(Phrase("the raster is damaged or cut short"), Place(name), _EXPORT_AGAIN)


def _format(path: Path) -> Format | None:
    with reading(path), path.open("rb") as file:
        return format_of(file.read(START))


def _open(path: Path, driver: str, name: str, **options: str) -> Any:
    try:
        with warnings.catch_warnings(action="ignore"):
            dataset = rasterio.open(path, driver=driver, **options)
    except (UnicodeError, rasterio.errors.CRSError):
        hint = Phrase("export it again as GeoTIFF, in CGCS2000 or WGS 84")
        refuse(Phrase("its coordinate system cannot be read"), Place(name), hint)
    # GDAL would open that file, with any driver, as soon as a pixel is read.
    if "OVERVIEW_FILE" in map(str.upper, dataset.tags(ns="OVERVIEWS")):
        dataset.close()
        refuse_reference(name)
    return dataset


def _gathered(path: Path, name: str, suffix: str, folder: Path) -> Path:
    """Puts the raster and its side files into an empty folder."""
    files = {folder / private_name(own.name, path.name, suffix): own for own in side_files(path)}
    for file, own in (files | {folder / f"layer{suffix}": path}).items():
        with writing(file):
            if file.suffix in (".prj", ".xml"):
                file.write_bytes(in_utf8(read_bytes(own)))
                continue
            if file.suffix == ".msk" and _format(own) != Format.GEOTIFF:
                refuse_reference(name)
            try:
                file.symlink_to(own.resolve())
            except OSError:  # Windows lets few users make links.
                shutil.copyfile(own, file)
    return folder / f"layer{suffix}"


def _vet_ascii_grid(path: Path, name: str) -> None:
    """Refuses a word among the numbers, which GDAL reads as 0, and numbers that have slipped."""
    header, count = dict[bytes, bytes](), 0
    with reading(path), path.open("rb") as file:
        for row, line in enumerate(file, 1):
            if not count and (entry := _GRID_HEADER.match(line)):
                header[entry[1].lower()] = entry[2]
                continue
            words = line.rstrip(b"\x1a").split()
            count += len(words)
            for word in set(words):
                if not _is_number(word):
                    shown = quoted(word.decode(errors="replace"))
                    hint = Phrase("write its NODATA_value where there are no data")
                    refuse(Phrase("{text} is not a number", text=shown), row_place(name, row), hint)
    width, height = (header.get(key, b"") for key in (b"ncols", b"nrows"))
    if width.isdigit() and height.isdigit() and count != int(width) * int(height):
        cause = Phrase(
            "it holds {count:,} numbers for {pixels:,} pixels",
            count=count,
            pixels=int(width) * int(height),
        )
        refuse(cause, Place(name), _EXPORT_AGAIN)


def _is_number(word: bytes) -> bool:
    try:
        float(word.replace(b",", b"."))
    except ValueError:
        return False
    return True
