# The English words of reports, explanations and notes. zh.yaml has the same keys.
# {count:row/rows} gives "1 row" or "2 rows"; {count:?is/are} gives the word alone.

general:
  comma: ", "
  and_more: "{listed} and {more} more"
  subjects: subjects
  cells: cells
  unknown: "?"
  undecided: undecided
  not_given: not given
  for_want_of: "undecided, for want of {inputs}"
  modified: "{rules} (MODIFIED)"
  unmodified: "{rules}"
  rules_line: "Rules: {rules}"
  readings_line: "Readings: {readings}"

steps:
  has_value: "{label} {value}"
  labelled: "{label}: {value}"
  equals: "{step} = {working}"
  by_working: "{step}: {working}"
  because: "{step}, as {reasons}"
  is: "{label} is “{value}”"
  is_given: "{label} is given"
  is_not_given: "{label} is not given"
  by_reading: "read as {name}={choice}"
  in_gap: "{band}; {level} starts at {start}"
  see_above: see above
  more_rows: "and {count} more"
  round_up: "{value} rounded up"
  round_down: "{value} rounded down"
  round_half_up: "{value} rounded half up"
  in_steps: "{rounded} in steps of {step}"
  rounded_to: "{rounded} to {result}"
  of_min: "the least of {values}"
  of_max: "the greatest of {values}"
  of_mean: "the mean of {values}"
  of_most_severe: "the most severe of {values}"
  operator_not: "not {first}"
  operator_and: "{first} and {rest}"
  operator_or: "{first} or {rest}"
  operator_in: "{first} is one of {rest}"
  part_absent: "no {part} are given"
  over_count_all: "counted from the {part}"
  over_count: "{hits} of {rows} {part} with {what}"
  over_share: "{hits} of {rows} {part} with {what}"
  over_sum: "the sum of {what} over {rows} {part}"
  over_product: "the product of {what} over {rows} {part}"
  over_mean: "the mean of {rows} {part}"
  over_min: "the least {what} of {rows} {part}"
  over_max: "the greatest {what} of {rows} {part}"
  over_most_severe: "the most severe {what} of {rows} {part}"
  over_any: "whether any of {rows} {part} has {what}"
  over_all: "whether all of {rows} {part} have {what}"

origins:
  from_row: "{file}, row {row}"
  from_line: "{file}, line {row}"
  from_file: "{file}"
  from_series: "{file}, mean of {row} year(s)"
  from_regions: "shared out by area from {files}"
  from_period: "{first} to {last}"
  from_ellipsoid: measured on the ellipsoid
  from_table: given
  from_set: set for this assessment
  from_default: the rule file's default

conclusion:
  so_many: "{count}\u00a0{value}"
  conclusion_one: "{name}: {label} {value}."
  conclusion_none: "None of the {total} {noun} can be decided yet."
  conclusion_words: "Of {total} {noun}, by {label}: {counts}."
  conclusion_numbers: "Over {total} {noun}, {label} runs from {least} to {most}."
  conclusion_open: "{sentence} {count} cannot be decided yet."
  wanting: "To decide {count} of the {noun}, supply {inputs}."
  wanting_rows: "{count} of the {noun} {count:?has/have} no {part} from which to compute {inputs}. Use a longer period, or supply those values."
  concerns: "This concerns {count} of {total}: {subjects}."
  concerns_all: This concerns all of them.
  region_check: "This concerns {count:region/regions} under the grid: {subjects}."
  unchecked: "Whether {check} could not be checked, for want of {inputs}."

notes:
  encoding: "Read as {encoding} text."
  decimal_comma: A comma is read as the decimal mark.
  sheet: "The sheet {sheet} was read."
  header_rows: "The header is in {count:?row/rows} {rows}."
  rows_aside: "{count:row/rows} of notes, totals or repeated headers left out: {rows}."
  unused_columns: "Columns not read: {columns}."
  unit_assumed: "Column {column} names no unit, and is taken to be in {unit}."
  unit_converted: "Column {column} was converted from {given} to {unit}."
  subjects_read: "{count:subject/subjects} read."
  parts_read: "{count:row/rows} of {part} read."
  ids_by_row: No column gives an id or a name, so the rows are numbered from 1.
  joined_by_id: "{count:row/rows}, joined by id to {matched:subject/subjects}."
  joined_by_name: "{count:row/rows}, joined by name to {matched:subject/subjects}."
  for_all_subjects: No column gives an id or a name, so the table holds for every subject.
  series: "{name} is the mean of a yearly series, of at least {least:year/years}."
  no_crs: The file states no coordinate system, and is taken to be in longitude and latitude.
  projected: "Converted from the coordinate system {crs}."
  datum: "Coordinates were corrected from {datum}."
  grid: "{count:cell/cells} of {size} over {regions:region/regions}, clipped to them. Projection: {crs}."
  layer_sum: "{name} is summed over each subject from pixels in {unit}."
  layer_density: "{name} is the density in {unit} times each subject's area."
  layer_mean: "{name} is averaged over each subject from pixels in {unit}."
  layer_first: "A table gives {name} too. It is used only where this raster has no data."
  no_data_means: "No-data pixels count as {value}, as the assessment states."
  set_used: "No file gives {label} for {count:subject/subjects}; the value set for this assessment, {value}, is used there."
  default_used: "No file gives “{label}” for {count:subject/subjects}; the default, “{value}”, is used there."
  layout: "Read in the {layout} layout."
  empty_file: The file is empty.
  time_column: "The time is taken from column {column}."
  times_converted: "Times that name their zone were converted to {zone}."
  timezone: "The period, and times that name no zone, are in {zone}."
  period: "Observed from {first} to {last}, as the assessment states."
  first_and_last: "The first stroke in that period is at {first}, and the last at {last}."
  empty_years: "No records in the years that begin in: {years}."
  coverage_inferred: The area that the data cover is inferred from where the strokes lie.

counts:
  count_records: records read
  count_rejected: dropped as unreadable
  count_in_cloud: dropped as in-cloud
  count_filtered_fix_type: "dropped as not of fix type {fix_types}"
  count_filtered_current: "dropped as not of magnitude {currents}"
  count_duplicates: dropped as duplicates
  count_outside_period: dropped as outside the period
  count_strokes: ground strokes
  count_strokes_placed: of them counted for a subject
  count_flashes: flashes
  count_flashes_placed: of them counted for a subject

findings:
  rules_modified: "The rules are modified: {files} bears a built-in name and version, but differs in meaning."
  example_fails: "The worked example \"{example}\" fails: {name} is {found}, where it expects {expected}. Check the last edit, or update the example."
  other_rules: "The assessment file names {named}, but {used} was applied instead."
  copy_beside: "This copy beside the assessment file differs from the rules in force, and is not used. To use it, state `rules: .`"
  passed_over: "This edition is not used: the rule file asks for {used}. To use it, change `uses` or `extends` there."
  near_miss: "Column {header} is not read, although it looks like {name}. Only if it holds just that, state `columns: {{{name}: {header}}}`."
  likely_fill: "Column {column} holds {value}, which often stands for no data. If it does, state `no_data: {value}`."
  at_origin: "Some strokes lie at latitude 0, longitude 0, which often stands for no place."
  serial_ids: "The ids are mere serial numbers, and no names confirm the join. Check that both files count in the same order."
  sheet_without_header: "The sheet {sheet} looks like more of the table, but has no header and is not read."
  unit_line_unread: "The table names the unit {stated}, which is not known. Column {column} is taken to be in {unit}; if it is not, state its `units`."
  short_rows: "{count:row/rows} with fewer cells than the header: {rows}. The last cells are taken to be empty; check that no value has slipped."
  unusual: "The median of {name} is {median}, where {usual} is usual. Check what the column holds, and its unit."
  absent: This optional file is absent.
  likely_match: "{text} in row {row} matches no subject, and is not used. Is it {match}?"
  unmatched_rows: "{count:row/rows} {count:?matches/match} no subject, and {count:?is/are} not used: {rows}."
  unmatched_subjects: "No row for {count:subject/subjects}: {subjects}."
  repeated_ids: "{count:id/ids} of {part} {count:?repeats/repeat}; these are told apart by row: {ids}."
  repaired: "{count:invalid outline/invalid outlines} repaired, in {count:?row/rows} {rows}. Check {count:?its/their} area."
  overlaps: "{count:pair/pairs} of outlines {count:?overlaps/overlap}, and what lies in both counts for both: {pairs}."
  no_column: "No column gives {name}, so whatever needs it is undecided."
  rejected_rows: "{count:unreadable record/unreadable records} dropped, such as: {rows}."
  none_placed: Not one stroke lies in any subject. Check that both files are of the same area.
  large_dropped: "The filter dropped {count:stroke/strokes} of large current. That lowers the mean current, and any share of large currents."
  short_span: "The records run only from {first} to {last}, a small part of the stated period. If files are lacking, the density is too low."
  empty_months: "No records in {months}, between two busy months. If a file is lacking, the density is too low."
  overruled: "A table gives {label} for {count:subject/subjects}. It is used there, in place of what the strokes would give."
  default_in_gaps: "“{label}” is left empty for {count:subject/subjects}, and is taken as “{value}”: {subjects}."
  contradicted: "For {count:subject/subjects} the {label} that is given differs from what the other inputs give, and the given one is used: {subjects}."
  set_unused: "The value set for {label}, {value}, is used nowhere: the files give it for every subject."
  layer_unused: "These rules have no use for the layer {name}."
  layer_gaps: "The raster lacks data for some or all of {count:subject/subjects}, so it gives them no value: {subjects}. If no-data means none, state `no_data_means: 0`."

provenance:
  standard: read in the standard
  draft: read in the draft
  several_sources: from several sources that agree, not from the standard
  one_source: from one source, not from the standard
  recalled: recalled and unconfirmed
  inferred: inferred, as the standard does not give it
  chosen: chosen by the rule file's author, as the standard is silent
  unstated: source not stated
  mark_several_sources: " [second-hand]"
  mark_one_source: " [one source]"
  mark_recalled: " [unconfirmed]"
  mark_inferred: " [inferred]"
  mark_chosen: " [chosen]"
  mark_unstated: " [source not stated]"
  status_built-in: built in
  status_modified: MODIFIED
  status_own: the user's own

roles:
  role_subjects: subjects
  role_table: table
  role_part: parts
  role_strokes: strokes
  role_raster: raster
  role_coverage: coverage

progress:
  reading_subjects: Reading subjects and tables
  laying_grid: Laying the grid
  reading_raster: Reading a raster
  reading_strokes: Reading strokes
  grouping_strokes: Grouping strokes
  placing_strokes: Placing strokes
  evaluating: Evaluating the rules
  writing_results: Writing the results
  writing_report: Writing the report

console:
  findings_count: "{count:finding/findings}:"
  no_findings: "No findings."
  more_findings: "and {count} more, in the report"
  report_at: "Report: {path}"
  finding_word: finding
  note_word: note

report:
  unsigned: Not signed
  made_on: "Computed on {date}"
  made_with: "Made with lrc {version}. manifest.json, beside this report, lists the hashes of the rules, inputs and outputs."
  not_mild: Undecided is not a mild result.
  h_conclusion: Conclusion
  h_before: Before you rely on this
  h_findings: Findings
  h_unchecked: Not checked
  h_results: Results
  h_steps: Steps
  h_data: Data used and dropped
  h_readings: Readings in force
  h_basis: Basis
  h_assumed: For all files
  h_values: Tables and constants
  weigh_findings: "{count:finding/findings} to weigh"
  unconfirmed_count: "{count:value/values} in the rules {count:?is/are} not from the standard"
  readings_changed: "Not the default reading: {readings}"
  readings_default: "{count:open question/open questions} of the text {count:?is/are} read in the default way"
  readings_intro: Where the text can be read in more than one way, these choices were applied.
  by_default: default
  not_default: not the default
  why_default: "Why this default:"
  other_choices: "Also possible:"
  decided_anyway: "{count} of the decided ones lack an input that cannot change the result."
  map_of: "Map of {label}"
  map_hint: Click the map for the steps.
  map_circles: Circles show the area surveyed around each site.
  north: "N"
  table_cut: "The {shown} most severe of {total} are listed. results.csv has them all."
  steps_intro: Each line is one step, with its clause and the source of its value.
  steps_lookup: "Click the map or a row of the table, or type an id:"
  steps_show: Show
  steps_absent: "This report does not hold the steps for that one. Run: lrc explain RESULT ID"
  steps_script: "Without JavaScript, run: lrc explain RESULT ID"
  c_id: id
  c_name: name
  c_missing: lacking
  c_step: step
  c_clause: clause
  c_source: source or working
  c_file: file
  c_status: status
  c_meaning: SHA-256 of its meaning
  c_what: what
  c_value: value
  c_confirmed: how confirmed
  identity: Identity of the rule set
  effective: "in force from {date}"
  sheet_results: Results
  sheet_about: About

rules:
  r_inputs: Inputs
  r_measured: Measured from the data
  r_rules: Rules
  r_checks: Checks
  r_readings: Readings
  r_examples: Worked examples
  r_part: "For each of the {part}"
  r_range: "range {range}"
  r_default: "default {value}"
  r_otherwise: "if not given: {formula}"
  r_headers: "other headers: {headers}"
  r_when: "when {formula}"
  r_main: "Main result: {name}"
  r_holds: holds
  r_fails: "FAILS: {name} is {found}, not {expected}"

survey:
  survey_period: "First and last stroke: {first} to {last}"
  survey_extent: "Longitude {west} to {east}, latitude {south} to {north}"
  survey_currents: "Currents in kA: from {least} to {greatest}, median {median}, mean {mean}; {negative} negative, {positive} positive"
  survey_months: Strokes by month
  survey_fix_types: Ground records by fix type
  survey_rejections: "Rejected (the first {count})"
