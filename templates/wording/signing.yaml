# Signing and verifying.

v_unsigned:
  en: "This report is not signed, so nothing proves who made it. manifest.json, in its folder, lists the hashes of the rules, inputs and outputs. This command checks the folder against that list and evaluates it again. For want of a signature it answers NOT VERIFIED, and then lists what holds:"
  zh: "本报告未经签章，不能证明出自何人。同一文件夹中的 manifest.json 列有规则、输入和输出的哈希值。以下命令据此核对文件并重新计算；因没有签名，它会答复“未通过核验”，随后列出核对无误的各项："
v_trial:
  en: "This is a trial certificate. Anyone can make one, so it proves no identity."
  zh: "所用为试用证书。任何人都可自行制作，不能证明身份。"
v_signer:
  en: "Signer"
  zh: "签章单位"
v_issuer:
  en: "Certificate issued by"
  zh: "证书颁发者"
v_time:
  en: "Signed at"
  zh: "签章时间"
v_fingerprint:
  en: "SHA-256 of the certificate"
  zh: "证书的 SHA-256"
v_with_lrc:
  en: "The signature covers every file of the result's folder. Get the certificate, CERT.pem, from the office itself, and not along with the report. This then checks the folder, offline, and evaluates it again:"
  zh: "签章覆盖结果文件夹中的全部文件。请直接向签章单位索取其证书 CERT.pem，不要采用随报告一同传来的证书。以下命令可离线核对整个文件夹并重新计算："
v_pdf_alone:
  en: "The PDF has a signature of its own, which PDF readers show. To check it alone:"
  zh: "PDF 文件另带签章，可在 PDF 阅读器中查看。单独核验 PDF 的命令为："
v_with_openssl:
  en: "Without lrc, check the manifest like this, and then each file against its SHA-256 there:"
  zh: "没有 lrc 时，可用以下命令核验清单，再按清单中的 SHA-256 逐一核对文件："
seal_signed:
  en: "Digitally signed"
  zh: "电子签章"
seal_trial:
  en: "TRIAL, proves no identity"
  zh: "试用，不能证明身份"
attached_results:
  en: "The results, a row for each subject"
  zh: "评估结果，每个对象一行"
attached_hashes:
  en: "The hashes of the rules and the inputs"
  zh: "规则和输入文件的哈希值"
y_verified:
  en: "Verified."
  zh: "核验通过。"
x_not_verified:
  en: "NOT VERIFIED."
  zh: "核验未通过。"
y_signer:
  en: "Signed by {signer}, whose certificate was issued by {issuer}."
  zh: "签章单位：{signer}；证书颁发者：{issuer}。"
x_signer:
  en: "The signature bears the name {signer}, and the issuer {issuer}."
  zh: "签名中所载的名称为 {signer}，颁发者为 {issuer}。"
y_own_clock:
  en: "Signed at {time}, by the signer's own clock."
  zh: "签章时间：{time}（据签章方自己的时钟）。"
y_unvouched:
  en: "Signed at {time}, by the signer's own clock. It has a timestamp too; name that service with --trust-time."
  zh: "签章时间：{time}（据签章方自己的时钟）。另带时间戳，可用 --trust-time 指定该时间戳服务的证书。"
y_vouched:
  en: "Signed at {time}, as the timestamp of {clock} attests."
  zh: "签章时间：{time}，有 {clock} 的时间戳为证。"
y_modified:
  en: "The result was made with MODIFIED rules."
  zh: "该结果使用了被修改过的规则。"
y_manifest:
  en: "The signature over the manifest holds, and you trust its signer."
  zh: "清单的签名有效，且签章单位受信任。"
y_pdf:
  en: "The signature in {file} holds, covers all of it, and you trust its signer."
  zh: "{file} 的签名有效并覆盖整个文件，且签章单位受信任。"
y_files:
  en: "All {count} files are as the manifest lists them."
  zh: "全部 {count} 个文件与清单一致。"
y_stored:
  en: "The stored inputs give the same results under the stored rules, for {count:subject/subjects}."
  zh: "用所存规则和输入重新计算，{count} 个评估对象的结果均一致。"
y_raw:
  en: "The raw files in {folder} give the same results."
  zh: "用 {folder} 中的原始文件重新计算，结果一致。"
y_no_raw:
  en: "The raw files are not at hand, and were not tried. Name their folder with --raw."
  zh: "未找到原始文件，未据其重新计算。可用 --raw 指定其所在文件夹。"
x_unsigned:
  en: "{file} is not signed"
  zh: "{file} 未经签章"
x_unreadable:
  en: "{file} or its signature is damaged, and cannot be read"
  zh: "{file} 或其签名已损坏，无法读取"
x_altered:
  en: "{file} was changed after it was signed"
  zh: "{file} 在签章后被改动"
x_added_to:
  en: "{file} was added to after it was signed"
  zh: "{file} 在签章后被追加了内容"
x_expired:
  en: "the signer's certificate expired on {day}, and no timestamp that you trust shows that the signature is older"
  zh: "签章证书已于 {day} 过期，且没有受信任的时间戳证明签章早于该日"
x_untrusted:
  en: "the signer is not trusted: no certificate given with --trust is the signer's or its issuer's, and in force"
  zh: "签章单位不受信任：--trust 所给的证书中，没有该单位或其颁发者的有效证书"
x_nobody_trusted:
  en: "the signer is not trusted: get the office's certificate, and name it with --trust"
  zh: "签章单位不受信任：请向该单位索取证书，并用 --trust 指定"
x_two_signers:
  en: "the PDF and the manifest have different signers"
  zh: "PDF 与清单的签章单位不同"
x_outside:
  en: "the manifest lists {file}, which leads out of the folder"
  zh: "清单中的 {file} 指向文件夹之外"
x_removed:
  en: "{file} is missing"
  zh: "缺少 {file}"
x_changed:
  en: "{file} has changed"
  zh: "{file} 已被改动"
x_added:
  en: "{file} is not in the manifest"
  zh: "{file} 不在清单之中"
x_differs:
  en: "{file} does not follow from the stored inputs and rules: {name} of {id} differs"
  zh: "{file} 与所存输入和规则不符：{id} 的 {name} 不一致"
x_raw_differs:
  en: "the raw files in {file} give another {name} for {id}: {now}, where the result has {was}"
  zh: "用 {file} 中的原始文件算得 {id} 的 {name} 为 {now}，而结果中为 {was}"
x_raw_changed:
  en: "the raw file {file} is not the one that was used"
  zh: "原始文件 {file} 与当时所用的不同"
x_raw_others:
  en: "the assessment now finds other raw files: {files}"
  zh: "评估文件现在匹配到的原始文件有所不同：{files}"
x_raw_subjects:
  en: "the raw files give other subjects: {now} stands where the result has {was}"
  zh: "由原始文件得到的评估对象不同：结果中的 {was} 处现为 {now}"
x_raw_absent:
  en: "{folder} does not hold all the raw files: {files}"
  zh: "{folder} 中的原始文件不全：{files}"
x_cannot_recompute:
  en: "it cannot be evaluated again: {cause}"
  zh: "无法重新计算：{cause}"
y_litter:
  en: "Files that programs leave behind are not covered by the signature, and were ignored: {files}."
  zh: "以下由软件留下的文件不在签名范围内，已忽略：{files}。"
y_written_out:
  en: "The assessment file, which names no other file, gives the same results."
  zh: "评估文件（未引用其他文件）得出相同的结果。"
s_signed:
  en: "Signed by {signer} at {time}."
  zh: "已由 {signer} 于 {time} 签章。"
s_trial:
  en: "This is a TRIAL certificate, which proves no identity."
  zh: "所用证书为试用证书，不能证明身份。"
x_untrusted_as:
  en: "the signer is not trusted: {reason}"
  zh: "签章单位不受信任：{reason}"
x_no_authority:
  en: "{name} is no certificate authority, and cannot vouch for another certificate"
  zh: "{name} 不是证书颁发机构，不能为其他证书作证"
x_not_in_force:
  en: "the certificate of {name} is in force only from {first} to {last}"
  zh: "{name} 的证书仅在 {first} 至 {last} 期间有效"
x_other_purpose:
  en: "the certificate of {name} is meant for another purpose"
  zh: "{name} 的证书规定了其他用途，不能用于此处"
x_unknown_terms:
  en: "the certificate of {name} has a critical extension that lrc does not know: {extensions}"
  zh: "{name} 的证书含有 lrc 无法识别的关键扩展项：{extensions}"
x_weak_certificate:
  en: "the certificate of {name} was issued with SHA-1 or MD5, which can be forged"
  zh: "{name} 的证书以 SHA-1 或 MD5 签发，可被伪造"
x_weak_signature:
  en: "{name} signed with SHA-1, MD5 or too short a key, which can be forged"
  zh: "{name} 的签名使用了 SHA-1、MD5 或过短的密钥，可被伪造"
x_beyond_limits:
  en: "the chain of {name} breaks a limit on its length, names, policies or key sizes"
  zh: "{name} 的证书链不符合对层级、名称、策略或密钥长度的限制"
y_time_not_attested:
  en: "The timestamp attests nothing: {reason}."
  zh: "时间戳不能作为时间证明：{reason}。"
s_warning:
  en: "warning: {text}"
  zh: "警告：{text}"
s_issuer_missing:
  en: "The key file lacks the certificate of the issuer {name}. If that is an intermediate authority, a reader who trusts only the root cannot verify. Export the key with its whole chain, and sign again with --force."
  zh: "密钥文件中缺少颁发者 {name} 的证书。如果它是中间证书颁发机构，只信任根证书的一方将无法核验。请连同完整的证书链导出密钥，再加 --force 重新签章。"
s_only_directly:
  en: "A reader who trusts only your authority cannot verify, as {reason}. Give readers the office's own certificate."
  zh: "只信任颁发机构的一方将无法核验，因为 {reason}。请向对方提供本单位自己的证书。"
s_weak_service:
  en: "The certificate of the timestamp service {name} was issued with SHA-1 or MD5. Readers must name that very certificate with --trust-time."
  zh: "时间戳服务 {name} 的证书以 SHA-1 或 MD5 签发。核验时须用 --trust-time 直接指定该证书。"
s_clocks_differ:
  en: "The timestamp says {time}, which is far from this computer's clock."
  zh: "时间戳所载时间为 {time}，与本机时间相差较大。"
x_raw_result:
  en: "the main result changes for {count:subject/subjects}: for {id}, from {was} to {now}"
  zh: "{count} 个评估对象的主要结果因此改变：{id} 由 {was} 变为 {now}"
x_raw_same_result:
  en: "the values differ, though no subject's main result changes"
  zh: "数值不一致，但各评估对象的主要结果均未改变"
x_raw_refused:
  en: "this lrc refuses to read the raw files ({file}): {cause}"
  zh: "当前版本的 lrc 无法读取原始文件（{file}）：{cause}"
y_raw_as_used:
  en: "The raw files are the very ones that the manifest lists. Either an earlier lrc read them differently, or the result was not made from them. Run the assessment again, and compare."
  zh: "原始文件与清单所列完全相同。可能是较早版本的 lrc 读取方式不同，也可能结果并非由这些文件算得。请重新运行评估并加以比对。"
y_side_files:
  en: "These side files were used only then, or only now, so their hashes prove nothing: {files}."
  zh: "以下附属文件仅在当时或仅在本次计算中记录，无法用哈希值核对：{files}。"
y_new_doubt:
  en: "This lrc has a doubt that the report lacks: {doubt}"
  zh: "当前版本的 lrc 发现了报告中没有的疑点：{doubt}"
role_assessor:
  en: "assessor"
  zh: "编制人"
role_reviewer:
  en: "reviewer"
  zh: "审核人"
role_approver:
  en: "approver"
  zh: "批准人"
title_assessor:
  en: "Assessor"
  zh: "编制"
title_reviewer:
  en: "Reviewer"
  zh: "审核"
title_approver:
  en: "Approver"
  zh: "批准"
role_optional:
  en: "optional"
  zh: "可不设"
h_signature_page:
  en: "Signatures"
  zh: "签署页"
signature_page_note:
  en: "This report is issued only once the approver has signed. Each seal is the face of a digital signature over the whole report. A printed seal proves nothing: verify the PDF file."
  zh: "本报告经批准人签署后方可发出。每枚签章均对应一个覆盖报告全文的电子签名。打印件上的签章图样不能作为凭据，请核验 PDF 文件。"
signed_in_turn:
  en: "Signed in turn. It is issued only once the approver has signed the PDF's signature page."
  zh: "本报告依次签署，经批准人在 PDF 签署页签署后方可发出"
signed_trial_in_turn:
  en: "Signed in turn, for trial only. See the PDF's signature page."
  zh: "试用签名，不具效力；签署情况见 PDF 签署页"
v_in_turn:
  en: "This report is signed in turn by its assessor, by a reviewer if there is one, and by its approver. Its text cannot change after the first signature, so who has signed shows only on the signature page of report.pdf, and when it is verified. Until the approver has signed, the answer is NOT VERIFIED."
  zh: "本报告由编制人、审核人（可不设）和批准人依次签署。首次签署后正文不得再改动，因此签署情况只见于 report.pdf 的签署页和核验结果。批准人签署之前，核验结果为“核验未通过”。"
v_in_turn_with_lrc:
  en: "Each signature covers every file of the result's folder. Get the certificate of each signer, or of their authority, from the office itself, and not along with the report. Name each with --trust. This then checks the folder, offline, and evaluates it again:"
  zh: "每个签名均覆盖结果文件夹中的全部文件。请直接向签署单位索取各签署人或其颁发机构的证书，不要采用随报告一同传来的证书，并逐一用 --trust 指定。以下命令可离线核对整个文件夹并重新计算："
letter_signed:
  en: "This PDF is signed digitally. A PDF reader shows the signature, and so does the command lrc verify, given the office's certificate. A printed seal proves nothing."
  zh: "本 PDF 文件带有电子签章，可在 PDF 阅读器中查看，也可凭签章单位的证书用 lrc verify 核验。打印件上的签章图样不能作为凭据。"
turn_assessor:
  en: "The assessor signs first."
  zh: "应先由编制人签署。"
turn_reviewer:
  en: "It is the reviewer's turn, or the approver's if there is no reviewer."
  zh: "下一步由审核人签署；不设审核人的，由批准人签署。"
turn_approver:
  en: "It is the approver's turn."
  zh: "下一步由批准人签署。"
turn_nobody:
  en: "Signing is complete."
  zh: "签署已全部完成。"
s_signed_as:
  en: "Signed by the {role}, {signer}, at {time}."
  zh: "{role} {signer} 已于 {time} 签署。"
s_each_signed:
  en: "Each PDF is signed by {signer}, at {time}."
  zh: "各份 PDF 已由 {signer} 于 {time} 逐一签章。"
s_earlier_hold:
  en: "The earlier signatures hold. Whether their certificates are genuine, only `lrc verify --trust` can tell."
  zh: "此前的签名均有效；其证书是否可信，须用 lrc verify --trust 核验。"
s_no_issuer:
  en: "The key lacks the certificate of the issuer {name}. If that is an intermediate authority, readers must name it with --trust too."
  zh: "密钥未附颁发者 {name} 的证书。如果它是中间证书颁发机构，核验时还须用 --trust 指定该证书。"
y_signer_as:
  en: "Signed by the {role}, {signer}, whose certificate was issued by {issuer}."
  zh: "{role}：{signer}；证书颁发者：{issuer}。"
x_signer_as:
  en: "The {role}'s signature bears the name {signer}, and the issuer {issuer}."
  zh: "{role}签名中所载的名称为 {signer}，颁发者为 {issuer}。"
x_of_role:
  en: "the {role}, {signer}: {reason}"
  zh: "{role} {signer}：{reason}"
x_awaits_reviewer:
  en: "the signatures so far hold, but the approver's is awaited; a reviewer may sign before that"
  zh: "已有的签名均有效，尚待批准人签署；审核人可在此之前签署"
x_awaits_approver:
  en: "the signatures so far hold, but the approver's is awaited"
  zh: "已有的签名均有效，尚待批准人签署"
x_not_approved:
  en: "the approver's signature is awaited"
  zh: "尚待批准人签署"
x_out_of_turn:
  en: "{file} was not signed in the order assessor, reviewer, approver"
  zh: "{file} 未按编制、审核、批准的顺序签署"
x_changed_between:
  en: "{file} was changed between two signatures"
  zh: "{file} 在两次签署之间被改动"
x_other_contents:
  en: "{file}, or a file that it lists, has changed since the assessor signed"
  zh: "{file} 或其中所列的文件在编制人签署后被改动"
x_none_ours:
  en: "{file} does not begin with a signature that lrc can check"
  zh: "{file} 的第一个签章不是 lrc 能够核验的签名"
x_ambiguous:
  en: "{file} is not written as lrc writes it, so PDF readers may differ in what they show"
  zh: "{file} 的内部写法与 lrc 生成的不同，不同的 PDF 阅读器可能显示不同的内容"
x_unchecked:
  en: "{file} has a further signature, {name}, which is present and not checked; check it with the program that made it"
  zh: "{file} 另有一个签章{name}，lrc 未予核验；请用加盖该签章的软件核验"
y_pdf_in_turn:
  en: "Each signature in {file} holds, no content has changed since the first, and you trust every signer."
  zh: "{file} 中的各个签名均有效，首次签署后内容未被改动，且各签署人均受信任。"
y_pdf_stamped:
  en: "The signature in {file} holds, covers all but a later timestamp, and you trust its signer."
  zh: "{file} 的签名有效并覆盖除后加时间戳以外的全部内容，且签章单位受信任。"
y_pdf_before:
  en: "The signatures that lrc checked hold for {file} as it was before that addition, and you trust their signers."
  zh: "对于追加该签章之前的 {file}，lrc 核验的签名均有效，且签署方受信任。"
y_one_key:
  en: "The {first} and the {second} signed with one and the same key."
  zh: "{first}和{second}使用了同一个密钥签署。"
y_archived:
  en: "{file} has a later document timestamp of {clock}, which attests that it existed at {time}."
  zh: "{file} 带有 {clock} 后加的文档时间戳，可证明该文件在 {time} 已存在。"
y_archived_unvouched:
  en: "{file} has a later document timestamp, which names {clock} and the time {time}, and changes no content. To rely on that time, name the service with --trust-time."
  zh: "{file} 带有后加的文档时间戳，所载服务为 {clock}，时间为 {time}，未改动任何内容。如需采信该时间，请用 --trust-time 指定该服务的证书。"
y_archived_in_vain:
  en: "{file} has a later document timestamp of {clock}, for {time}. It changes no content, but attests nothing: {reason}."
  zh: "{file} 带有 {clock} 后加的文档时间戳（{time}），未改动任何内容，但不能作为时间证明：{reason}。"
y_copy_edited:
  en: "{file} was edited, and is an uncertified copy. The certified report is the PDF."
  zh: "{file} 已被编辑，属未经认证的副本；签章认证以 PDF 报告为准。"
y_copy_removed:
  en: "{file}, an uncertified copy of the report, was removed."
  zh: "未经认证的报告副本 {file} 已被移除。"
x_revoked:
  en: "the certificate of {name} was revoked on {day}"
  zh: "{name} 的证书已于 {day} 被撤销"
x_old_list:
  en: "the revocation list of {issuer} is out of date since {day}, so it does not clear {name}; get the current one"
  zh: "{issuer} 的证书撤销列表已于 {day} 过期，不能证明 {name} 的证书未被撤销；请获取最新的列表"
x_no_list:
  en: "no list given with --crl was signed by {issuer} and covers the certificate of {name}, so it may have been revoked"
  zh: "--crl 所给的列表中，没有由 {issuer} 签发且涵盖 {name} 证书的，无法确认该证书未被撤销"
y_not_revoked:
  en: "The list of {issuer} shows that the certificate of {name} was not revoked."
  zh: "据 {issuer} 的证书撤销列表，{name} 的证书未被撤销。"
y_not_listed:
  en: "The certificate of {name} is not in the revocation list of {issuer}. That list's own signature was not checked, for want of the issuer's certificate."
  zh: "{name} 的证书不在 {issuer} 的证书撤销列表中。因缺少颁发者的证书，未核验该列表本身的签名。"
y_revoked_later:
  en: "The certificate of {name} was revoked on {day}, but a timestamp that you trust shows that the signature is older."
  zh: "{name} 的证书已于 {day} 被撤销，但受信任的时间戳证明签名在此之前。"
y_no_list:
  en: "Whether the authority {name} was revoked is not checked: no list of {issuer} was given."
  zh: "未提供 {issuer} 的证书撤销列表，未核查颁发机构 {name} 的证书是否被撤销。"
y_no_issuer:
  en: "No authority issued the certificate of {name}, so no revocation list covers it."
  zh: "{name} 的证书为自签名证书，不在任何证书撤销列表的范围内。"
