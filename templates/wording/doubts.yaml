# Findings that cast doubt on a result.

unbelievable:
  en: "“{label}” is hard to believe ({values}); believable is {range}. Check the value and its unit, and whether it stands for no data."
  zh: "“{label}”超出可信范围（{range}）：{values}。请核对数值和单位，以及该值是否表示缺测。"
accepted:
  en: "Accepted by the office: {reason}"
  zh: "评估单位已认可，理由：{reason}"
accepted_in_vain:
  en: "The assessment accepts {key}, but no such doubt arose for those subjects. Open doubts: {doubts}."
  zh: "评估文件认可了疑点 {key}，但所指评估对象没有这项疑点。现有疑点：{doubts}。"
no_doubt:
  en: none
  zh: 无
in_doubt:
  en: in doubt
  zh: 存疑
c_in_doubt:
  en: Doubt
  zh: 疑点
doubted_one:
  en: This result is in doubt. Do not rely on it until these points are mended or accepted.
  zh: 本结果存疑。下列疑点改正或认可之前，请勿采用。
doubted_some:
  en: "{count} of the {total} results {count:?is/are} in doubt. Do not rely on {count:?it/them} until these points are mended or accepted."
  zh: "{total} 个结果中有 {count} 个存疑。下列疑点改正或认可之前，请勿采用存疑的结果。"
more_doubts:
  en: "{count} more, under Findings"
  zh: "另有 {count} 项，见“问题提示”"
how_to_accept:
  en: "Where the data are right all the same, accept a doubt in the assessment file, under the name given beside it:"
  zh: "如确认资料无误，可在评估文件中写明疑点的代号和理由，予以认可。在文件末尾另起一行，写法如下："
to_accept:
  en: "accept: [{{finding: {key}, reason: ...}}]"
  zh: "accept: [{{finding: {key}, reason: 理由}}]"
doubt_code:
  en: "name: {key}"
  zh: "代号（{key}）"
of_them_in_doubt:
  en: of them in doubt
  zh: 其中存疑
doubted_letter:
  en: "This result is in doubt: the data behind it have an open point, which the full report names."
  zh: 本结果存疑：所依据的资料尚有疑点，详见总报告。
cover_doubted_one:
  en: "The result is in doubt: see the conclusion."
  zh: 本结果存疑，详见“评估结论”。
cover_doubted_some:
  en: "{count} of the {total} results {count:?is/are} in doubt: see the conclusion."
  zh: "{total} 个结果中有 {count} 个存疑，详见“评估结论”。"
doubted_among:
  en: "{count} in doubt"
  zh: "{count} 个存疑"
see_doubts:
  en: "Do not rely on this result yet: see the findings."
  zh: "本结果暂勿采用，原因见“问题提示”。"
