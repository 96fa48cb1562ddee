package format

// Jobs written out one a line, as in "Job 1: r = 0, d = 7, w = 5".

import (
	"strings"
	"unicode"
)

var spaceAfterComma = strings.NewReplacer(",r", ", r", ",d", ", d", ",w", ", w", ",p", ", p")

// labelled picks the fields out of a line. ok is false unless it gives a
// deadline and a release or a weight, each just once.
func labelled(text string, at place) (values [fields]value, ok bool) {
	if len(text) > 400 || isComment(text) {
		return values, false
	}
	words := strings.FieldsFunc(spaceAfterComma.Replace(text), func(c rune) bool { return unicode.IsSpace(c) || strings.ContainsRune("=:;()$", c) })
	var label []string
	for i := 0; i < len(words); i++ {
		f, next := fieldCalled(strings.TrimRight(words[i], "0123456789_{}")), i+1
		for next < len(words) && isFiller(words[next]) {
			next++
		}
		if f <= name || next == len(words) || !numeric(strings.TrimRight(words[next], ",.")) {
			if values == [fields]value{} && strings.Trim(words[i], "-*•") != "" {
				label = append(label, strings.TrimRight(words[i], ",."))
			}
			continue
		}
		if values[f].present {
			return values, false
		}
		values[f], i = value{text: strings.TrimRight(words[next], ",."), at: at, present: true}, next
	}
	if len(label) <= 2 {
		values[name] = value{text: strings.Join(label, " "), at: at}
	}
	return values, values[deadline].present && (values[release].present || values[weight].present)
}

func hasLabelledJob(text string) bool {
	n := 0
	for line := range strings.Lines(text) {
		if _, ok := labelled(line, place{}); ok || n > rowsToProbe {
			return ok
		}
		n++
	}
	return false
}

func (r *reader) readLabelled(text string) error {
	at := place{}
	for line := range strings.Lines(text) {
		at.line++
		line = strings.TrimSpace(line)
		values, ok := labelled(line, at)
		var err error
		switch {
		case ok:
			err = r.addJob(at, &values)
		case values[deadline].present || values[release].present || values[weight].present:
			err = at.errorf("", "%s is not one whole job; give each a line, with its deadline and its release or weight", quote(line))
		case !isRule(line):
			err = r.passOver(record{line: at.line, raw: line, cells: []string{line}, width: 1})
		}
		if err != nil {
			return err
		}
	}
	return nil
}
