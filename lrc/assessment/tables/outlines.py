"""Outlines from a file of their own, for subjects that are written out or come in a table."""

import numpy as np
import shapely

from lrc.assessment.input_files import InputFiles
from lrc.assessment.schema import Joined
from lrc.assessment.tables.ids import ID, NAME
from lrc.assessment.tables.matching import matched_rows
from lrc.engine.columns import Column
from lrc.errors import refuse
from lrc.phrases import Phrase
from lrc.readers.features import read_features
from lrc.result.entity_table import EntityTable


def read_outlines(subjects: EntityTable, source: Joined, input_files: InputFiles) -> Column:
    """The outline of each subject, or None. Several for one subject are merged."""
    if source.by == "place":
        refuse(Phrase("outlines are joined by id or by name, not by place"), source.file.place)
    path = input_files.use(source.file, "role_outlines")
    features = read_features(path, str(source.file), [ID, NAME], source, input_files.notes)
    if features.shapes is None:
        refuse(Phrase("`outlines` needs geodata, such as GeoJSON"), source.file.place)
    rows = matched_rows(features.table, subjects, source, for_all=False)
    if not rows:
        refuse(Phrase("no outline has the id or the name of a subject"), source.file.place)
    shapes = np.full(len(subjects), None, object)
    for subject, own in rows.items():
        shapes[subject] = shapely.union_all(features.shapes[own])
    return shapes
