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
"get it from the certificate authority; its name usually ends in .crl": "请向证书颁发机构索取，扩展名通常为 .crl"
"this is not a certificate revocation list": "该文件不是证书撤销列表（CRL）"
"the file that pin-source names is not there": "找不到 pin-source 所指的文件"
"part {at} of the pkcs11: address is not known, or is repeated": "pkcs11: 地址的第 {at} 项无法识别或重复"
"in the pkcs11: address, pin-value runs into the part before it": "pkcs11: 地址中的 pin-value 与前一项连在了一起"
"put & before it": "请在它前面加上 &"
"end it in ?module-path= and the .dll or .so file that came with the token": "请在末尾加上 ?module-path= 及 USB Key 随附的 .dll 或 .so 文件"
"the pkcs11: address does not name the token's driver": "pkcs11: 地址中未指定 USB Key 的驱动程序"
"check that the token is plugged in, and that its driver is installed": "请确认 USB Key 已插好，且已安装其驱动程序"
"token {name}": "USB Key（{name}）"
"the token failed, with the code {code}": "USB Key 操作失败，错误代码为 {code}"
"name the token's 64-bit PKCS#11 library with module-path": "请用 module-path 指定 USB Key 的 64 位 PKCS#11 库文件"
"the driver {path} cannot be loaded": "无法加载驱动程序 {path}"
"the driver finds no token": "驱动程序未检测到 USB Key"
"{count} tokens fit the pkcs11: address, and one is needed": "有 {count} 个 USB Key 与 pkcs11: 地址相符，应恰好为一个"
"{count} keys fit the pkcs11: address, and one is needed": "有 {count} 个密钥与 pkcs11: 地址相符，应恰好为一个"
"name one of: {known}": "请指定其中之一：{known}"
"the token needs its PIN": "需要输入 USB Key 的 PIN 码"
"it was tried once only; a token locks after a few wrong tries": "只尝试了一次；连续输错数次后 USB Key 将被锁定"
"one more wrong try will lock the token": "再输错一次，USB Key 将被锁定"
"the PIN is wrong": "PIN 码不正确"
"have it reset by whoever issued the token": "请联系 USB Key 的发放机构重置"
"the token's PIN is locked or has expired": "USB Key 的 PIN 码已锁定或已过期"
"the key and its certificate must both be on it, with the same id": "私钥及其证书须同在 USB Key 中，且 id 相同"
"the token holds no key with a certificate": "USB Key 中没有带证书的密钥"
