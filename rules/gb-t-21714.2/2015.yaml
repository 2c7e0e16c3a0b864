# The Chinese adoption of IEC 62305-2:2010. Its method, tables and worked examples are those of the rule set that it extends.
format: 1
rule_set: gb-t-21714.2
version: 2015
title: {en: "Protection against lightning, part 2: risk management (GB/T 21714.2-2015)", zh: 雷电防护 第 2 部分：风险管理（GB/T 21714.2-2015）}
effective: 2016-04-01
extends: iec-62305-2@2010.1
caveat:
  en: >-
    The text of GB/T 21714.2-2015 was not at hand. A public catalogue lists it as identical to
    IEC 62305-2:2010, whose values and clause numbers are used here.
  zh: 编写时未取得 GB/T 21714.2-2015 原文。据公开的标准目录，该标准等同采用 IEC 62305-2:2010，此处的数值和条文号均按后者。
