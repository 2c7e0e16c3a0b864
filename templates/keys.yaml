# What each key of a standard or a rule file means. `lrc rules schema` gives it to editors.
# The groups are the models of lrc/language/source/.

Words:
  en: {en: The text in English., zh: 英文文本。}
  zh: {en: The text in Chinese., zh: 中文文本。}

Member:
  name: {en: The word as formulas and results.csv write it., zh: 公式和 results.csv 中使用的词。}
  label: {en: The word as reports show it., zh: 报告中显示的名称。}
  aliases: {en: "Other spellings that users' tables may have.", zh: 用户表格中可能出现的其他写法。}
  colour:
    en: 'red, orange, yellow, green, blue, purple, or a code such as "#d7301f".'
    zh: 'red、orange、yellow、green、blue、purple，或 "#d7301f" 这样的色值。'

Described:
  ref: {en: "The clause, table or equation that this comes from.", zh: 所依据的条款、表或公式的编号。}
  label: {en: "Its name in reports: one text, or {en: ..., zh: ...}.", zh: "报告中的名称：一段文字，或 {en: ..., zh: ...}。"}
  symbol: {en: "Its symbol in the standard, such as N_g.", zh: 标准中的符号，如 N_g。}
  note: {en: A remark that reports show with it., zh: 报告中随之显示的说明。}

Printed:
  confirmed:
    en: "How these values were confirmed, where that differs from the file's own `confirmed`."
    zh: 这些数值的核实方式；与文件的 confirmed 不同时才需填写。
  range: {en: 'A value outside it is an error, as in "0 .. 1".', zh: '取值范围，超出即报错，如 "0 .. 1"。'}

Constant:
  is: {en: "One number with its unit, such as 5 km.", zh: 一个带单位的数，如 5 km。}

Table:
  unit: {en: The unit of the numbers in the rows., zh: 表中数值的单位。}
  gives: {en: "The scale, or the unit, of what the table gives.", zh: 查表结果所属的等级序列或单位。}
  bands:
    en: 'A range for each result, as printed and in quotes: "< 5", "5 .. 9.9", "> 5 .. 20", ">= 10".'
    zh: '每个结果对应的范围，照原文书写并加引号："< 5"、"5 .. 9.9"、"> 5 .. 20"、">= 10"。'
  values: {en: 'Listed numbers for each result, as in high: "3, 4".', zh: '每个结果对应的若干数值，如 high: "3, 4"。'}
  factors: {en: "A cell for each word, nested where there are several keys.", zh: 每个词对应一个值；有多个查表依据时逐层嵌套。}
  points: {en: "Numbers that all rise or all fall. The table is linear between them.", zh: 依次递增或递减的节点，节点之间线性内插。}
  results: {en: "What the table gives at each of its `points`.", zh: 各节点对应的结果。}
  beyond: {en: "Outside the `points`: the result of the `nearest` one, or `missing`.", zh: 两端节点之外的处理：nearest 取端点值，missing 为待定。}
  by: {en: The scales or choices whose words select a factor., zh: 用于查表的等级序列或选项。}
  sum: {en: What the factors must add up to., zh: 各系数之和应等于的数。}

Document:
  format: {en: "The version of the file format: 1.", zh: 文件格式的版本：1。}
  title: {en: The title that reports show., zh: 报告中显示的标题。}
  effective: {en: "The day from which this edition applies, as in 2027-01-01.", zh: 本版的实施日期，如 2027-01-01。}
  caveat: {en: A warning for the first page of every report., zh: 每份报告首页都会显示的提示。}
  confirmed:
    en: How the values are known. Reports mark all but `standard` and `draft`.
    zh: 数值的来源。除 standard 和 draft 外，报告中均会标注。
  lists: {en: "Named rows. An entry with a blank such as <grade> in its name stands for each row of that list.", zh: 由具名各行组成的清单；名称中含 <grade> 之类占位符的条目，对该清单的每一行各适用一次。}
  counts: {en: Things that are counted. Each becomes a unit., zh: 可计数的事物，每种成为一个单位。}
  scales: {en: "Ordered words, the most severe first.", zh: 有顺序的词，最严重的在前。}
  choices: {en: Words with no order., zh: 无顺序的词。}
  constants: {en: Single numbers with their units., zh: 带单位的常数。}
  tables: {en: Threshold tables and factor tables., zh: 阈值表和系数表。}

Standard:
  standard: {en: "The standard's name, which is also its folder's.", zh: 标准的名称，须与所在文件夹同名。}
  edition: {en: "The edition, which is also the file's name.", zh: 标准的版本，须与文件名一致。}

Typed:
  unit: {en: "A number's unit, such as km2 or person/km2.", zh: 数值的单位，如 km2、person/km2。}
  one_of: {en: "For a word: its scale, its set of choices, or yes_no.", zh: 取值为词时：所属的等级序列、选项，或 yes_no。}

Input:
  group: {en: A heading in a form. Inputs with equal headings stand together., zh: 表单中的分组标题；标题相同的输入排在一起。}
  aliases: {en: Other headers under which tables give it., zh: 表格中可能使用的其他列名。}
  near_aliases: {en: "Headers of something close to it, each with the finding that says how it differs. They are read only where no better column is there.", zh: 含义相近的列名，以及说明其差别的提示；仅在没有更合适的列时读取。}
  unit_aliases: {en: Loose spellings that mean its unit., zh: 视同其单位的其他写法。}
  range: {en: 'A given value outside it is an error, as in "0 .. 366".', zh: '取值范围，超出即报错，如 "0 .. 366"。'}
  usual: {en: A column whose median size is outside it is a finding., zh: 某列绝对值的中位数超出此范围时给出提示。}
  credible: {en: A column whose median size is outside it is taken for a mistake of unit., zh: 某列绝对值的中位数超出此范围时视为单位有误。}
  believable: {en: A value outside it casts doubt on the result of its subject., zh: 可信范围；超出时，该评估对象的结果标为存疑。}
  otherwise: {en: A formula for when no value is given., zh: 未给出数值时所用的公式。}
  assumed: {en: A formula for when no value is given or set., zh: 既未给出也未统一设定数值时所用的公式。}
  default: {en: The value when nothing else gives one., zh: 无其他来源时的默认值。}
  additive: {en: An amount that is shared out by area over a grid., zh: 属于总量，划分网格时按面积分摊。}
  fractions: {en: May be typed as a fraction such as 1/3., zh: 可填写 1/3 这样的分数。}
  yearly: {en: "May be given year by year, and is then averaged.", zh: 可逐年给出，取多年平均。}

Cases:
  by: {en: The reading or the word that picks among the formulas under `is`., zh: 据以在 is 的各公式中作选择的解读或词。}
  is: {en: "The formula; with `by`, a formula for each word.", zh: 公式；有 by 时，每个词对应一个公式。}

Measured:
  is: {en: "What lrc is to measure in the data, such as area().", zh: 由 lrc 从数据中量取的内容，如 area()。}

Scope:
  inputs: {en: "Values that users' files give.", zh: 由用户文件提供的值。}
  measured: {en: Values that lrc measures in the data., zh: 由 lrc 从数据中量取的值。}
  rules: {en: Values that formulas give., zh: 由公式算出的值。}
  ignores: {en: "Inputs of another edition, which a project may give and this one leaves aside.", zh: 其他版本的输入；项目文件中可以给出，本版不予采用。}

Part:
  aliases: {en: "Headers of the column that names one of its rows, in the tables of its own parts.", zh: 在其下属组成部分的表格中，指明所属行的那一列的表头。}
  presence:
    en: "required: an owner with no row is undecided. optional: if none are given, there are none."
    zh: required：没有任何一行者结论待定；optional：未给出即视为没有。
  inline: {en: An owner with just one row may give that row's inputs as its own., zh: 只有一行时，其输入可直接写在所属对象之下。}
  label: {en: "What its rows are called, in the plural.", zh: 报告中对该组成部分的称呼。}
  of: {en: The part that owns this one; else the subject., zh: 所隶属的组成部分；不写则隶属于评估对象。}
  pairs: {en: "Two parts: there is a row for every pair of their rows.", zh: 两个组成部分，二者两两配对，每对一行。}
  links: {en: Inputs that name a row of another part., zh: 指向另一组成部分某一行的输入。}
  belongs: {en: "How located rows find their subject, such as inside().", zh: 带位置的记录如何归属到评估对象，如 inside()。}
  placed: {en: "How rows that have a shape find their subjects, such as inside().", zh: 带图形的各行如何归属到评估对象，如 inside()。}
  counts_as: {en: The unit in which `count` gives its rows., zh: count 计数所用的单位。}

Rule:
  confirmed: {en: How the formula is known. Reports list the rules that state it., zh: 公式的来源；写明后会在报告中列出。}
  range: {en: 'A result outside it is an error, as in ">= 0".', zh: '结果的取值范围，超出即报错，如 ">= 0"。'}
  believable: {en: A value outside it casts doubt on the result of its subject., zh: 可信范围；超出时，该评估对象的结果标为存疑。}

Layer:
  label: {en: What the raster shows., zh: 栅格的含义。}
  unit: {en: The unit of its pixels., zh: 像元值的单位。}
  range: {en: A pixel outside it is an error., zh: 像元值超出此范围即为错误。}

Reading:
  question: {en: What the text leaves open., zh: 条文未明确的问题。}
  choices: {en: "Each way to read it, with what it means.", zh: 各种解读及其含义。}
  default: {en: The choice that holds unless a user picks another., zh: 用户未指定时采用的解读。}
  reason: {en: Why that is the default., zh: 以此为默认的理由。}

Check:
  of: {en: A part. The check is then made on each of its rows., zh: 某个组成部分；此时对其每一行作检查。}
  caution: {en: "Its finding casts doubt on the result, and stands on the first page and beside the result.", zh: 该提示使结果存疑，列在报告首页并标在结果旁。}
  when: {en: The check is made only where this holds., zh: 仅在此条件成立时检查。}
  require: {en: What must hold for a valid assessment., zh: 有效评估应满足的条件。}
  before_grid: {en: "On a grid, check its regions instead of its cells.", zh: 划分网格时，检查原区域而非网格单元。}
  else: {en: "The finding where it fails. {name} stands for a constant's value.", zh: "不满足时给出的提示，其中 {名称} 代表某常数的值。"}

Measure:
  sets: {en: "The input that it changes, as in lps or zones.fire_provisions.", zh: 该措施所改变的输入，如 lps、zones.fire_provisions。}
  options: {en: "Its values, from the weakest to the strongest.", zh: 各档取值，由弱到强。}
  each: {en: It can be taken in some rows of the part and not in others., zh: 可只在该组成部分的某些行中采取。}

Example:
  name: {en: What the example shows., zh: 算例的名称。}
  readings: {en: Other readings than the default ones., zh: 与默认不同的解读。}
  together: {en: "Its cases are the subjects of one assessment, over which statistics are taken.", zh: 各情形视为同一次评估中的各个对象，并据以计算统计量。}
  given: {en: "The inputs. Lists of values run side by side, a case for each position.", zh: 输入值。若为列表，各列表按位置对应，每个位置是一种情形。}
  expect: {en: "What must come out, to the digits written; `missing` for an undecided value.", zh: 应得的结果，按所写的位数核对；待定写作 missing。}

Section:
  title: {en: "The section's heading.", zh: 本节标题。}
  text: {en: A paragraph under the heading., zh: 标题下的一段文字。}
  show: {en: Values to tabulate for each subject., zh: 按评估对象列表显示的值。}
  rows: {en: "A part. The section then has a row for each of its rows, subject by subject.", zh: 某个组成部分；本节按评估对象分别列出其各行。}
  total: {en: "With `rows`: the value that those under `show` add up to.", zh: 与 rows 同用：show 中各值之和所对应的值。}
  times: {en: "With `rows`: a factor to take out of the numbers, such as 1e-5.", zh: 与 rows 同用：从数值中提出的因子，如 1e-5。}
  vary: {en: An input that is a word. The section shows the values for each of its words., zh: 取值为词的某个输入；本节列出其每种取值下的结果。}
  sum_by: {en: "`region`, or a value. The section sums what it shows over a grid's regions, or over that value's classes.", zh: 填 region 或某个值；本节按网格所在区域，或按该值的分级求和。}
  recurrence: {en: "With `sum_by`: a yearly number whose return period is shown.", zh: 与 sum_by 合用：需给出重现期的年均量。}
  dots: {en: "With `sum_by`: a placed part whose rows are drawn on the map.", zh: 与 sum_by 合用：在图上标出其各行位置的组成部分。}
  drivers: {en: "The section ranks the worst subjects, with the factors under `show` that stand out in each.", zh: 本节列出最严重的评估对象，以及 show 中对其影响最突出的因子。}
  smooth: {en: The section draws each value of a grid raw and smoothed., zh: 本节把网格的各值绘成原始图和平滑图。}
  curves: {en: The section draws what it shows as curves., zh: 本节把所列各值绘成曲线。}
  matrix: {en: The section lays values out in rows and columns., zh: 本节把各值排成行列。}

Matrix:
  when: {en: A condition. The matrix stands only where it holds., zh: 仅在此条件成立时列出该矩阵。}
  columns: {en: The heading of each column., zh: 各列的标题。}
  rows: {en: "Each row's `title` and `cells`.", zh: 各行的标题（title）和单元格（cells）。}
  ranked: {en: "The rows are sorted by the last column, which is drawn as bars.", zh: 各行按最后一列由大到小排列，并绘成柱状图。}

MatrixRow:
  title: {en: The row's heading., zh: 该行的标题。}
  cells: {en: 'A formula for each column, or "" for an empty cell.', zh: '每列一个公式；空单元格写作 ""。'}

Curves:
  along: {en: The input on the horizontal axis., zh: 作为横轴的输入。}
  upto: {en: Where that axis ends., zh: 横轴的终点。}
  each: {en: The input that tells the curves apart., zh: 区分各条曲线的输入。}
  options: {en: Its value for each curve., zh: 该输入在各条曲线上的取值。}
  fixed: {en: Values of other inputs. The rest are the first subject's., zh: 其他输入的取值；其余沿用第一个评估对象的值。}

Paragraph:
  when: {en: A yes or no. The paragraph stands only where it is yes., zh: 某个是否值；为“是”时才写出本段。}
  text: {en: "Its text. {name} stands for the subject's value.", zh: "正文；{name} 代表该评估对象的值。"}

Letter:
  title: {en: Its heading., zh: 标题。}
  paragraphs: {en: Its reasoning., zh: 说理部分。}
  show: {en: The values that it lists., zh: 列出的值。}
  around: {en: The part whose rows its map shows., zh: 图上绘出其各行的组成部分。}
  radius: {en: The radius of the circle on that map., zh: 图上圆圈的半径。}
  limits: {en: What the method cannot tell., zh: 方法的局限。}

Classes:
  breaks: {en: "Where each class starts, in rising order and in the value's unit.", zh: 各级的起点，由小到大，单位与该值相同。}
  apart: {en: A yes or no. Subjects for which it is yes get a class of their own., zh: 某个是否值；为“是”的评估对象单列一级。}

GapClosing:
  always: {en: "lower_bound: a band starts at its lower bound. round: round to the table's digits first.", zh: lower_bound：各档自下限起算；round：先按表中位数四舍五入。}
  reading: {en: The reading that chooses between lower_bound and round., zh: 在 lower_bound 与 round 之间作选择的解读。}

Report:
  subjects: {en: "What the subjects are called, in the plural.", zh: 报告中对评估对象的称呼。}
  verdicts: {en: What a yes and a no of the main result are called., zh: 主结果为“是”和“否”时的说法。}
  columns: {en: The values in the table of results., zh: 结果表中列出的值。}
  summary: {en: The values that the conclusion lists for a single subject., zh: 只有一个评估对象时，结论中列出的值。}
  maps: {en: The values that are mapped., zh: 需绘图的值。}
  classes: {en: How a number is drawn in classes., zh: 数值绘图时的分级。}
  letter: {en: A short report for each single subject., zh: 为每个评估对象单独出具的简短报告。}
  sections: {en: Further sections of the report., zh: 报告中的其他小节。}

RuleFile:
  rule_set: {en: "The rule set's name, which is also its folder's.", zh: 规则集的名称，须与所在文件夹同名。}
  version: {en: "The version, which is also the file's name.", zh: 规则集的版本，须与文件名一致。}
  extends: {en: "A rule set that this file adds to and amends, as name@version.", zh: 本文件所补充、修改的规则集，写作 名称@版本。}
  uses: {en: "Its standards, as in {std: name@edition}.", zh: "所用的标准，如 {std: 名称@版本}。"}
  main: {en: The result that a subject is judged by., zh: 作为评估结论的结果。}
  worse:
    en: "For a main result that is a number: higher (default) or lower. For yes or no: no (default) or yes."
    zh: 结论为数值时，higher（默认）或 lower 为不利；为是否时，no（默认）或 yes 为不利。
  results: {en: The results in results.csv; else every rule., zh: 写入 results.csv 的结果；不写则为全部规则。}
  unread_columns: {en: "Whether a column that is not read is a `note` or a `finding`.", zh: 未读取的列作为说明（note）还是提示（finding）。}
  grid: {en: The size of cell that is laid unless an assessment says otherwise., zh: 评估文件未作规定时采用的网格边长。}
  layers: {en: Rasters that measurements read., zh: 供量测使用的栅格。}
  close_gaps: {en: "How a value between two printed bands is placed: lower_bound, round, or {reading: NAME}.", zh: "数值落在两档之间时的处理：lower_bound、round，或 {reading: 名称}。"}
  readings: {en: Questions that the text leaves open., zh: 条文可有不同解读之处。}
  parts: {en: "What a subject has many of, such as zones.", zh: 评估对象的组成部分，如分区。}
  checks: {en: Conditions on a valid assessment. A failed one is a finding., zh: 有效评估的条件，不满足时给出提示。}
  measures: {en: "What can be done so that a subject complies, for `lrc advise`.", zh: 可使评估对象达标的措施，供 lrc advise 使用。}
  report: {en: What the report shows., zh: 报告的内容。}
  examples: {en: Worked examples that `lrc rules test` runs., zh: 由 lrc rules test 运行的算例。}
