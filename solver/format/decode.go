package format

import (
	"bytes"
	"encoding/binary"
	"errors"
	"strings"
	"unicode/utf16"
	"unicode/utf8"
)

// The characters of Windows-1252 from 0x80 to 0x9F. Elsewhere it is Latin-1.
var windows1252 = []rune("€\uFFFD‚ƒ„…†‡ˆ‰Š‹Œ\uFFFDŽ\uFFFD\uFFFD‘’“”•–—˜™š›œ\uFFFDžŸ")

// decode turns a file's bytes into text whose lines end in "\n".
func (r *reader) decode(data []byte) (string, error) {
	starts := func(prefix string) bool { return bytes.HasPrefix(data, []byte(prefix)) }
	var text string
	switch {
	case len(data) > MaxBytes:
		return "", errors.New("the input is larger than 16 MB, which is the limit")
	case starts("PK\x03\x04"), starts("\xD0\xCF\x11\xE0"):
		return "", errors.New("this is a workbook or another office file; copy the cells and paste them, or save the sheet as CSV")
	case starts("%PDF-"), starts(`{\rtf`):
		return "", errors.New("this is a formatted document; copy the table from it and paste that")
	case starts("\xFF\xFE\x00\x00"), starts("\x00\x00\xFE\xFF"):
		return "", errors.New("this is UTF-32 text; save it as UTF-8")
	case starts("\xFF\xFE"), len(data) > 1 && data[0] != 0 && data[1] == 0:
		text = fromUTF16(data, binary.LittleEndian)
	case starts("\xFE\xFF"), len(data) > 1 && data[0] == 0:
		text = fromUTF16(data, binary.BigEndian)
	case utf8.Valid(data):
		text = string(data)
	default:
		var b strings.Builder
		for len(data) > 0 { // what is valid UTF-8 stays so: a file may have just one stray byte
			c, n := utf8.DecodeRune(data)
			if n == 1 {
				c = rune(data[0])
			}
			if n == 1 && 0x80 <= c && c < 0xA0 {
				c = windows1252[c-0x80]
			}
			b.WriteRune(c)
			data = data[n:]
		}
		text = b.String()
		r.notef("The text is not UTF-8, so it was read as Windows-1252; check any names with accents.")
	}
	text = strings.TrimRight(strings.TrimLeft(text, "\uFEFF"), "\x00\x1A")
	text = strings.ReplaceAll(strings.ReplaceAll(text, "\r\n", "\n"), "\r", "\n")
	if strings.Contains(text, "\x00") {
		return "", errors.New("this is not a text file; use JSON or CSV, or paste the cells")
	}
	if strings.TrimSpace(text) == "" {
		return "", errors.New("the input is empty")
	}
	return text, nil
}

func fromUTF16(data []byte, order binary.ByteOrder) string {
	units := make([]uint16, len(data)/2)
	for i := range units {
		units[i] = order.Uint16(data[2*i:])
	}
	return string(utf16.Decode(units))
}

// Text returns a file's bytes as the text that Read sees, so that a user can
// correct it. It is empty if the file is not text.
func Text(data []byte) string {
	text, _ := newReader(Options{}).decode(data)
	return text
}
