"the letterhead is damaged": 信头图片已损坏
"the margins leave less than {least} mm for text": 除去页边距后，版心宽度不足 {least} mm
