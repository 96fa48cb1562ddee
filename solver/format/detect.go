package format

// Finding out how a table is laid out, from its first rows.

import (
	"slices"
	"strings"
)

type shape int

const ( // in ascending order of certainty
	noTable  shape = iota
	bare           // rows of numbers with no headings
	sideways       // headings down the left, one column a job
	upright        // headings on top, one row a job
)

type table struct {
	shape    shape
	sep      byte
	start    int // the record that holds the headings, or else the first job
	evidence int // headings recognised
}

const rowsToProbe = 300

// findTable tries each separator, and keeps the one that explains the most.
func findTable(text string) (best table) {
	for _, sep := range []byte{brackets, '\t', ';', '|', '&', ',', wideSpaces, anySpaces} {
		if sep > brackets && strings.IndexByte(text, sep) < 0 {
			continue
		}
		records, _ := split(text, sep, rowsToProbe)
		t := classify(records, sep)
		if best.sep == '\t' && sep < brackets && t.shape != noTable && strings.Contains(records[t.start].raw, "\t") {
			continue // the spaces are inside the cells
		}
		if t.shape > best.shape || t.shape == best.shape && t.evidence > best.evidence {
			best = t
		}
	}
	return best
}

func classify(records []record, sep byte) table {
	t := table{sep: sep}
	complete := false // every heading was recognised
	for i, rec := range records {
		known, all := rec.headings(sep)
		if !all && !complete && !isComment(rec.raw) && !rec.statesP() {
			if rows := sidewaysRows(records[i:]); rows > 0 {
				return table{sideways, sep, i, rows}
			}
		}
		// Of several lines that could be headings, the last is; the others are a title.
		if known > 0 && (known >= t.evidence || all) {
			t.shape, t.start, t.evidence, complete = upright, i, known, all
			continue
		}
		if isComment(rec.raw) || rec.statesP() {
			continue
		}
		if rec.isData() {
			if t.shape == noTable {
				// The first job decides: a later line read with another
				// separator must not turn the jobs before it into a title.
				t.shape, t.start, t.evidence = bare, i, -rec.line*8+min(len(rec.cells), 5)
			}
			break
		}
	}
	return t
}

// headings counts the cells that name a field, if the record can be a table's
// header, and reports whether all of them do.
func (r record) headings(sep byte) (known int, all bool) {
	if len(r.cells) > 200 || r.statesP() {
		return 0, false
	}
	var seen [fields]int
	for _, cell := range r.headingCells(sep) {
		if numeric(cell) || strings.Count(cell, "(") != strings.Count(cell, ")") {
			return 0, false
		}
		if cell != "" {
			seen[fieldCalled(cell)]++
		}
	}
	for _, n := range seen[name:] {
		known += min(n, 1)
	}
	all = seen[unknown] == 0
	prose := sep == anySpaces && seen[unknown] >= known || isComment(r.raw) && !all
	if prose || known < 2 && !(all && seen[deadline] == 1) {
		return 0, false
	}
	return known, all
}

// headingCells keeps "release time" together where spaces separate the cells.
func (r record) headingCells(sep byte) []string {
	if sep != anySpaces {
		return r.cells
	}
	return slices.DeleteFunc(slices.Clone(r.cells), isFiller)
}

// sidewaysRows counts the rows with a heading, if the records are a sideways table.
func sidewaysRows(records []record) (rows int) {
	var seen [fields]bool
	others := 0
	for _, rec := range records {
		f, values := rec.sidewaysRow()
		switch {
		case isComment(rec.raw) || rec.statesP():
		case f != unknown && !seen[f] && len(values) > 0 && (f == name || slices.ContainsFunc(values, numeric)):
			seen[f], rows = true, rows+1
		case rows == 0 || rec.isData() && f != unknown:
			return 0
		case rec.isData():
			others++
		}
	}
	if !seen[deadline] || rows < 2 || others >= rows {
		return 0
	}
	return rows
}

// sidewaysRow splits a row into its heading and its values.
func (r record) sidewaysRow() (field, []string) {
	if r.cells[0] == "" { // the corner above the headings
		return name, r.cells[1:]
	}
	f, values := fieldCalled(r.cells[0]), r.cells[1:]
	if f == unknown && len(values) >= 3 && slices.Equal(values[:3], []string{"1", "2", "3"}) && strings.HasSuffix(r.cells[0], "i") {
		return name, values // as in "a_i  1 2 3"
	}
	for f > name && len(values) > 0 && (isFiller(values[0]) || fieldCalled(values[0]) == f || values[0] == "=") {
		values = values[1:]
	}
	return f, values
}

// isData reports whether the record is two numbers or more, with at most a name.
func (r record) isData() bool {
	numbers, words := 0, 0
	for _, cell := range withoutComment(r.cells, 2) {
		if numeric(cell) {
			numbers++
		} else if cell != "" {
			if words++; words > 1 {
				return false
			}
		}
	}
	return numbers >= 2
}

// withoutComment cuts a remark off the end of a row that has at least n cells before it.
func withoutComment(cells []string, n int) []string {
	for i, cell := range cells {
		if i >= n && isComment(cell) {
			return cells[:i]
		}
		if at := strings.IndexAny(cell, "#/"); i >= n-1 && at > 0 && cell[at-1] == ' ' && isComment(cell[at:]) && numeric(cell[:at]) {
			return append(slices.Clone(cells[:i]), strings.TrimSpace(cell[:at]))
		}
	}
	return cells
}

// statesP reports whether the record is a statement of p and not a job.
func (r record) statesP() bool {
	_, ok := r.p()
	return ok && !r.isData()
}

// p finds a statement such as "p = 3" or "length: 3", alone or inside a title.
func (r record) p() (text string, ok bool) {
	if len(r.raw) > 400 {
		return "", false
	}
	if n := len(r.cells); n >= 2 && strings.Join(r.cells[:n-2], "") == "" && fieldCalled(r.cells[n-2]) == length && numeric(r.cells[n-1]) {
		return r.cells[n-1], true
	}
	for i, c := range r.raw {
		if c != '=' && c != ':' {
			continue
		}
		before := strings.FieldsFunc(r.raw[:i], func(c rune) bool { return strings.ContainsRune(" \t\u00A0,;(#$\"|", c) })
		after := strings.FieldsFunc(r.raw[i+1:], func(c rune) bool { return strings.ContainsRune(" \t\u00A0;)$\"|", c) })
		if n := len(before); n > 1 && isFiller(before[n-1]) {
			before = before[:n-1]
		}
		if len(before) > 0 && len(after) > 0 && fieldCalled(before[len(before)-1]) == length {
			if text = strings.Trim(strings.TrimRight(after[0], ".:"), ","); numeric(text) {
				return text, true
			}
		}
	}
	words := strings.Fields(strings.ToLower(r.raw))
	for i := 1; i+1 < len(words) && !r.isData(); i++ { // "each job takes 4 units", "jobs of length 4"
		if text = strings.TrimRight(words[i+1], ".,:"); slices.Contains([]string{"takes", "take", "needs", "length"}, words[i]) && numeric(text) && strings.Contains(strings.ToLower(r.raw), "job") {
			return text, true
		}
	}
	return "", false
}
