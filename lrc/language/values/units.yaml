# The units that every rule set knows. The first spelling is the one shown, unless `en` or `zh`
# gives another. A standard adds the things that it counts under `counts`.
#
# Hours, days and years are three dimensions: how many hours make a year differs between
# standards, so each one states it as a constant.

meter: {is: "[length]", spellings: [m, meter, meters, metre, metres, 米]}
kilometer: {is: 1000 * meter, spellings: [km, kilometer, kilometers, kilometre, kilometres, 千米, 公里]}
centimeter: {is: meter / 100, spellings: [cm, centimeter, centimetre, 厘米]}
millimeter: {is: meter / 1000, spellings: [mm, millimeter, millimetre, 毫米]}
foot: {is: 3048 * meter / 10000, spellings: [ft, foot, feet, 英尺]}
mile: {is: 5280 * foot, spellings: [mi, mile, miles]}
hectometer: {is: 100 * meter, spellings: [hm, hectometer]}
hectare: {is: 10000 * meter ** 2, spellings: [ha, hectare, hectares, 公顷], zh: 公顷}
mu: {is: hectare / 15, spellings: [mu, 亩], zh: 亩}

# Before the times, so that MS, in neither's own letters, stays a millisecond.
siemens: {is: ampere / volt, spellings: [S, siemens, 西门子]}
millisiemens: {is: siemens / 1000, spellings: [mS, millisiemens, 毫西]}
decisiemens: {is: siemens / 10, spellings: [dS, decisiemens]}
microsiemens: {is: siemens / 1000000, spellings: [μS, uS, microsiemens, 微西]}

second: {is: "[time]", spellings: [s, sec, second, seconds, 秒]}
millisecond: {is: second / 1000, spellings: [ms, millisecond, milliseconds, 毫秒]}
microsecond: {is: millisecond / 1000, spellings: [μs, us, microsecond, microseconds, 微秒]}
nanosecond: {is: microsecond / 1000, spellings: [ns, nanosecond, nanoseconds, 纳秒]}
minute: {is: 60 * second, spellings: [min, minute, minutes, 分钟]}
hour: {is: 60 * minute, spellings: [h, hr, hour, hours, 小时]}
day: {is: "[day]", spellings: [d, day, days, 天, 日], counted: yes}
year: {is: "[year]", spellings: [a, y, yr, year, years, annum, 年]}
month: {is: year / 12, spellings: [month, months, 月, 个月], zh: 个月}

ampere: {is: "[current]", spellings: [A, amp, amps, ampere, amperes, 安, 安培]}
kiloampere: {is: 1000 * ampere, spellings: [kA, kiloampere, kiloamperes, 千安, 千安培]}
volt: {is: "[voltage]", spellings: [V, volt, volts, 伏]}
kilovolt: {is: 1000 * volt, spellings: [kV, kilovolt, kilovolts, 千伏]}
ohm: {is: volt / ampere, spellings: [Ω, ohm, ohms, 欧, 欧姆]}
kiloohm: {is: 1000 * ohm, spellings: [kΩ, kohm, kiloohm, 千欧]}
henry: {is: ohm * second, spellings: [H, henry]}
microhenry: {is: henry / 1000000, spellings: [μH, uH, microhenry]}
gauss: {is: volt * second / meter ** 2 / 10000, spellings: [Gs, gauss, 高斯]}
microtesla: {is: gauss / 100, spellings: [μT, uT, microtesla, 微特]}
millitesla: {is: 10 * gauss, spellings: [mT, millitesla, 毫特]}
joule: {is: volt * ampere * second, spellings: [J, joule]}
megajoule: {is: 1000000 * joule, spellings: [MJ, megajoule]}
kilogram: {is: "[mass]", spellings: [kg, kilogram, 千克, 公斤]}
tonne: {is: 1000 * kilogram, spellings: [t, tonne, tonnes, metric_ton, 吨]}
degree: {is: "[angle]", spellings: [°, deg, degree, degrees, 度]}
percent: {is: 1 / 100, spellings: ["%", percent, pct]}
permille: {is: 1 / 1000, spellings: [‰, permille]}

person: {is: "[person]", spellings: [person, persons, people, inhabitants, 人], en: people, zh: 人, counted: yes}
yuan: {is: "[money]", spellings: [yuan, CNY, RMB, ¥, 元, 元人民币], zh: 元}
wan_yuan: {is: 10000 * yuan, spellings: [万元], en: ×10⁴ yuan}

# Multiples, as statistics offices write them before a unit: 万人, 亿元, million yuan.
hundred: {is: "100", spellings: [hundred, hundreds, 百], multiple: yes}
thousand: {is: "1000", spellings: [thousand, thousands, 千], multiple: yes}
wan: {is: "10000", spellings: [万], multiple: yes}
ten_wan: {is: "100000", spellings: [十万], multiple: yes}
million: {is: "1000000", spellings: [million, millions, mn, mln, 百万], multiple: yes}
thousand_wan: {is: "10000000", spellings: [千万], multiple: yes}
yi: {is: "100000000", spellings: [亿], multiple: yes}
billion: {is: "1000000000", spellings: [billion, billions, bn, 十亿], multiple: yes}
trillion: {is: "1000000000000", spellings: [trillion, trillions, 万亿], multiple: yes}

# Written as 2024-07-09 and 18:02:02, and never converted.
calendar_day: {is: "[calendar_day]", spellings: [calendar_day], en: "", zh: ""}
time_of_day: {is: "[time_of_day]", spellings: [time_of_day], en: "", zh: ""}
