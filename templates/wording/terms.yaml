# Names of time zones and coordinate systems. Each term's English is replaced where it occurs.

equal_area:
  en: "Lambert azimuthal equal-area, centred on {latitude}, {longitude}"
  zh: "兰伯特等积方位投影（中心纬度 {latitude}°，经度 {longitude}°）"
term_asia_shanghai:
  en: "Asia/Shanghai"
  zh: "北京时间（Asia/Shanghai）"
term_asia_urumqi:
  en: "Asia/Urumqi"
  zh: "乌鲁木齐时间（Asia/Urumqi）"
term_utc:
  en: "UTC"
  zh: "世界时（UTC）"
term_china_geodetic_coordinate_system_2000:
  en: "China Geodetic Coordinate System 2000"
  zh: "2000 国家大地坐标系"
term_new_beijing:
  en: "New Beijing"
  zh: "新 1954 北京坐标系"
term_beijing_1954:
  en: "Beijing 1954"
  zh: "1954 北京坐标系"
term_xian_1980:
  en: "Xian 1980"
  zh: "1980 西安坐标系"
term_3_degree_gauss_kruger:
  en: "3-degree Gauss-Kruger"
  zh: "高斯-克吕格 3 度带"
term_gauss_kruger:
  en: "Gauss-Kruger"
  zh: "高斯-克吕格投影"
term_pseudo_mercator:
  en: "Pseudo-Mercator"
  zh: "网络墨卡托投影"
term_cm:
  en: "CM"
  zh: "中央经线"
term_zone:
  en: "zone"
  zh: "带号"
term_unknown:
  en: "unknown"
  zh: "（未命名）"
