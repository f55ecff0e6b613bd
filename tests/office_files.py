"""Word and Hangul documents, built as those programs write them."""

import io
import re
import zipfile

import docx
import hwpx

OFFICE = "http://schemas.openxmlformats.org"
W = f"{OFFICE}/wordprocessingml/2006/main"
NAMESPACES = (
    f'xmlns:w="{W}" xmlns:a="{OFFICE}/drawingml/2006/main" xmlns:mc="{OFFICE}/markup-compatibility/2006" '
    f'xmlns:wp="{OFFICE}/drawingml/2006/wordprocessingDrawing" xmlns:m="{OFFICE}/officeDocument/2006/math" '
    'xmlns:v="urn:schemas-microsoft-com:vml"'
)
BODY, SECTION = "word/document.xml", "Contents/section0.xml"


def members(data):
    with zipfile.ZipFile(io.BytesIO(data)) as archive:
        return {name: archive.read(name) for name in archive.namelist()}


def packed(contents):
    with zipfile.ZipFile(data := io.BytesIO(), "w") as archive:
        for name, content in contents.items():
            method = zipfile.ZIP_STORED if name == "mimetype" else zipfile.ZIP_DEFLATED
            archive.writestr(zipfile.ZipInfo(name, (2001, 2, 3, 4, 5, 6)), content, method)
    return data.getvalue()


def saved(document):
    document.save(data := io.BytesIO())
    return data.getvalue()


def r(text, properties=""):
    return f"<w:r>{properties and f'<w:rPr>{properties}</w:rPr>'}<w:t>{text}</w:t></w:r>"


def p(*content):
    return "<w:p>" + "".join(one if one.startswith("<") else r(one) for one in content) + "</w:p>"


def text_box(text):
    box = f"<w:txbxContent>{p(text)}</w:txbxContent>"
    return (
        f'<w:r><mc:AlternateContent><mc:Choice Requires="wp"><w:drawing><wp:anchor>{box}</wp:anchor></w:drawing>'
        f"</mc:Choice><mc:Fallback><w:pict><v:rect><v:textbox>{box}</v:textbox></v:rect></w:pict></mc:Fallback>"
        "</mc:AlternateContent></w:r>"
    )


def word(body, **parts):
    """Each part is given by its relationship, with what its root holds."""
    contents = members(saved(docx.Document()))
    contents[BODY] = f"<w:document {NAMESPACES}><w:body>{body}</w:body></w:document>".encode()
    for kind, content in parts.items():
        root = {"header": "w:hdr", "footer": "w:ftr"}.get(kind, f"w:{kind}")
        contents[f"word/{kind}.xml"] = f"<{root} {NAMESPACES}>{content}</{root}>".encode()
        link = f'Id="{kind}" Type="{OFFICE}/officeDocument/2006/relationships/{kind}" Target="{kind}.xml"'
        media = f"application/vnd.openxmlformats-officedocument.wordprocessingml.{kind}+xml"
        for name, entry in (
            ("word/_rels/document.xml.rels", f"<Relationship {link}/>"),
            ("[Content_Types].xml", f'<Override PartName="/word/{kind}.xml" ContentType="{media}"/>'),
        ):
            contents[name] = re.sub(rb"(?=</\w+>\s*$)", entry.encode(), contents[name], count=1)
    return packed(contents)


def hangul(*paragraphs, format="hwpx"):
    document = hwpx.HwpxDocument.new()
    for text in paragraphs:
        document.add_paragraph(text)
    return document.to_bytes(format=format)


def hangul_section(content):
    """Character shape 1 is underlined, and 2 is struck out."""
    spaces = " ".join(f'xmlns:{one}="http://www.hancom.co.kr/hwpml/2011/{one}"' for one in ("hs", "hp", "hh"))
    shapes = (
        f'<hh:charPr id="{id}"><hh:underline type="{under}"/><hh:strikeout shape="{through}"/></hh:charPr>'
        for id, (under, through) in enumerate([("NONE", "NONE"), ("BOTTOM", "NONE"), ("NONE", "SOLID")])
    )
    return packed(
        {
            "mimetype": "application/hwp+zip",
            "Contents/content.hpf": "",
            "Contents/header.xml": f"<hh:head {spaces}>{''.join(shapes)}</hh:head>",
            SECTION: f"<hs:sec {spaces}>{content}</hs:sec>",
        }
    )
