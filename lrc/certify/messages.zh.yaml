"it must hold the private key and its certificate, and usually ends in .p12 or .pfx": 密钥文件须包含私钥及其证书，扩展名通常为 .p12 或 .pfx
"this is not a PKCS#12 key file": 该文件不是 PKCS#12 密钥文件
"this file holds no private key": 该文件中没有私钥
"this file holds no certificate for its key": 该文件中没有与私钥对应的证书
"export both into one PKCS#12 file": 请将私钥和证书导出到同一个 PKCS#12 文件中
"PDF readers do not know this kind of key": PDF 阅读器不支持此类密钥
"use an RSA or an ECDSA key": 请使用 RSA 或 ECDSA 密钥
"an RSA key of {bits} bits is too weak": "{bits} 位的 RSA 密钥强度不足"
"ask for one of at least {bits} bits": 请申请不少于 {bits} 位的密钥
"this kind of key is not known": 无法识别此类密钥
"the password is wrong": 密码不正确
"check the keyboard's layout and Caps Lock": 请检查输入法和大写锁定键
"PAdES has no SM2; ask your certificate authority for an RSA or an ECDSA certificate": PAdES 签章标准不支持 SM2，请向证书颁发机构申请 RSA 或 ECDSA 证书
"this is an SM2 (国密) key, with which lrc cannot sign": 这是 SM2（国密）密钥，lrc 无法用它签章
"the certificate of {holder} expired on {day}": "{holder} 的证书已于 {day} 过期"
"have it renewed, or check this computer's clock": 请办理证书续期，或核对本机时间
"the certificate of {holder} is not valid before {day}": "{holder} 的证书自 {day} 起才生效"
"check this computer's clock": 请核对本机时间
"the certificate of {holder} is not meant for signing": "{holder} 的证书不能用于签章"
"use the office's signing certificate": 请使用本单位的签章证书
"this is not a certificate": 该文件不是证书
"{path} would hold a PKCS#12 key": "{path} 的扩展名不适用于 PKCS#12 密钥文件"
"end its name in .p12": 文件名请以 .p12 结尾
"{path} exists already": "{path} 已存在"
"a key is never overwritten; choose another name": 已有的密钥不会被覆盖，请另取文件名
"a name needs 1 to {most} letters, or 21 Chinese characters": 名称须为 1 至 {most} 个字母，或不超过 21 个汉字
"a key needs a password": 密钥必须设置密码
"{text} is not an address": "{text} 不是网址"
"it starts with http:// or https://": 网址应以 http:// 或 https:// 开头
"the timestamp service gave no timestamp: {reason}": 未能从时间戳服务取得时间戳：{reason}
"check the address and the network, or sign without --timestamp": 请检查网址和网络，或不加 --timestamp 进行签章
"it took too long": 等待超时
"it cannot be reached": 无法连接
"it refused, or its answer is no timestamp": 对方拒绝了请求，或返回的不是时间戳
"name a certificate or a chain, as in office.pem, office.cer or office.p7b; never a key file or a signature": 请指定证书或证书链，如 office.pem、office.cer 或 office.p7b；切勿使用密钥文件或签名文件
"a name in the certificate is not written as the standard demands": 证书中名称的编码不符合标准
"ask for a certificate whose names are in UTF-8": 请申请名称采用 UTF-8 编码的证书
"it does not take SHA-256": 不支持 SHA-256
"it does not allow this request": 不允许此请求
"it cannot read the request": 无法解析请求
"its clock is not available": 时间源不可用
"it does not accept the policy": 不接受所用策略
"it has a fault of its own": 服务系统故障
"its answer is to another request": 返回的时间戳与本次请求不符
"its answer lacks its certificate": 返回的时间戳未附该服务的证书
"it rejected the request ({reasons})": 对方拒绝了请求（{reasons}）
"it wants a user name and password, or does not accept them (HTTP {status})": 对方要求用户名和密码，或不接受所给的用户名和密码（HTTP {status}）
"it answered with HTTP {status}": 对方返回 HTTP {status}
"the signature on its answer does not hold": 返回的时间戳签名无效
"it gives the time as {time}, when the office's certificate is not in force": 其给出的时间为 {time}，不在本单位证书的有效期内
"the new signature would not verify: {reason}": 新的签章无法通过核验：{reason}
"nothing was changed; check the key, and any timestamp service": 结果未作任何改动；请检查密钥及所用的时间戳服务
