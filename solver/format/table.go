package format

import (
	"errors"
	"fmt"
	"slices"
	"strconv"
	"strings"
)

func (r *reader) readTable(text string, t table) error {
	records, whole := split(text, t.sep, 2*r.opt.MaxJobs+1000) // room for comments
	if t.shape == noTable {
		return r.noJobs(records)
	}
	if !whole {
		return place{line: records[len(records)-1].line}.errorf("", "there are rows and cells for more than %d jobs, which is the limit here", r.opt.MaxJobs)
	}
	if above := records[max(t.start-1, 0)]; t.shape == bare && t.sep != anySpaces && len(above.cells) == len(records[t.start].cells) &&
		!isComment(above.raw) && !above.statesP() && !slices.ContainsFunc(above.cells, numeric) {
		return place{line: above.line}.errorf("", "the headings %s are not known; call the columns name, release, deadline and weight", quote(strings.Join(above.cells, ", ")))
	}
	for _, rec := range records[:t.start] {
		if t.shape == bare && numeric(rec.cells[0]) && rec.width == records[t.start].width {
			t.start = slices.IndexFunc(records, func(other record) bool { return other.line == rec.line }) // a job with a slip in it
			break
		}
		if err := r.passOver(rec); err != nil {
			return err
		}
	}
	records = records[t.start:]
	switch t.shape {
	case sideways:
		return r.readSideways(records)
	case upright:
		columns, err := r.namedColumns(records[0], records[1:], t.sep)
		if err != nil {
			return err
		}
		return r.readRows(records[1:], columns)
	}
	columns, err := r.guessColumns(records)
	if err != nil {
		return err
	}
	return r.readRows(records, columns)
}

func (r *reader) noJobs(records []record) error {
	const help = "no table of jobs was found; write one job a line as release, deadline, weight, or put headings such as those above the columns"
	for _, rec := range records {
		if !isComment(rec.raw) && !rec.statesP() {
			return place{line: rec.line}.errorf("", "%s is not a job, and %s", quote(rec.raw), help)
		}
	}
	return errors.New(help)
}

// passOver deals with a record that is not a job: it may state p, and unless
// it is plainly a comment, the user hears that it was skipped.
func (r *reader) passOver(rec record) error {
	if text, ok := rec.p(); ok {
		return r.setP("p", value{text: text, at: place{line: rec.line}})
	}
	if !isComment(rec.raw) || rec.isData() {
		r.notef("Skipped line %d: %s.", rec.line, quote(strings.Join(strings.Fields(rec.raw), " ")))
	}
	return nil
}

// namedColumns reads the header.
func (r *reader) namedColumns(header record, body []record, sep byte) ([]field, error) {
	cells, at := header.headingCells(sep), place{line: header.line}
	if first := slices.IndexFunc(body, record.isData); first >= 0 {
		switch n := len(withoutComment(body[first].cells, 2)); {
		case cells[0] == "#" && n == len(cells)-1: // the header is written as a comment
			cells = cells[1:]
		case sep <= brackets && n == len(cells)+1 && !numeric(body[first].cells[0]): // nothing stands over the names
			cells = append([]string{""}, cells...)
		}
	}
	columns := make([]field, len(cells))
	for i, cell := range cells {
		f := fieldCalled(cell)
		switch twin := slices.Index(columns[:i], f); {
		case f == unknown || twin < 0:
		case f != name:
			return nil, at.errorf(f.String(), "both %s and %s could be this column; remove or rename one", quote(cells[twin]), quote(cell))
		case strings.Contains(strings.ToLower(cell), "name"):
			columns[twin] = unknown
		default:
			f = unknown
		}
		columns[i] = f
	}
	if cells[0] == "" && !slices.Contains(columns, name) {
		columns[0] = name
	}
	for i, cell := range cells {
		if columns[i] != unknown || cell == "" {
			continue
		}
		if f, _ := fieldIn(cell); f > name && !slices.Contains(columns, f) {
			return nil, at.errorf(f.String(), "it is not clear that %s is this column; if it is, call it %v", quote(cell), f)
		}
		r.notef("Ignored the column %s.", quote(cell))
	}
	if !slices.Contains(columns, deadline) {
		return nil, at.errorf("deadline", "no column is called deadline, due or d")
	}
	return columns, nil
}

// guessColumns lays out rows that have no header, and says how.
func (r *reader) guessColumns(records []record) ([]field, error) {
	first := withoutComment(records[0].cells, 2)
	named, counted := true, true // the first column holds words; it holds 1, 2, 3…
	n := 0
	for _, rec := range records {
		if rec.isData() && !isComment(rec.raw) {
			n++
			named = named && !numeric(rec.cells[0])
			counted = counted && strings.TrimRight(rec.cells[0], ".)") == strconv.Itoa(n)
		}
	}
	var columns []field
	switch width := len(first); {
	case width == 2:
		columns = []field{release, deadline}
	case width == 3 && named:
		columns = []field{name, release, deadline}
	case width == 3:
		columns = []field{release, deadline, weight}
	case width == 4 && (counted || !numeric(first[0])):
		columns = []field{name, release, deadline, weight}
	case width == 4 && !numeric(first[3]):
		columns = []field{release, deadline, weight, name}
	default:
		return nil, place{line: records[0].line}.errorf("", "it is not clear what these %d columns are; add a line of headings such as name, release, deadline, weight, length", width)
	}
	r.notef("There are no headings, so the columns were read as %s.", strings.ReplaceAll(strings.Trim(fmt.Sprint(columns), "[]"), " ", ", "))
	return columns, nil
}

func (r *reader) readRows(records []record, columns []field) error {
	afterProse := false
	for _, rec := range records {
		at, cells := place{line: rec.line}, withoutComment(rec.cells, len(columns))
		if !isJob(rec, columns) || r.isTotal(rec, columns) {
			afterProse = afterProse || len(r.doc.Instance.Jobs) > 0 && !isComment(rec.raw) && !rec.statesP()
			if err := r.passOver(rec); err != nil {
				return err
			}
			continue
		}
		if len(cells) > len(columns) {
			return at.errorf("", "there are %d cells where %d were expected; put quotes around a cell that holds the separator", len(cells), len(columns))
		}
		if afterProse {
			afterProse = false
			r.notef("Line %d was read as a job, though it comes after other text.", rec.line)
		}
		var values [fields]value
		for i, f := range columns {
			values[f] = value{at: at, present: true}
			if i < len(cells) {
				values[f].text = cells[i]
			}
		}
		values[name].text = unguard(values[name].text)
		if err := r.addJob(at, &values); err != nil {
			return err
		}
	}
	return nil
}

// isTotal recognises the row of sums under a spreadsheet's table. A job that
// is merely called Total has all its cells, and is not the sum of the others.
func (r *reader) isTotal(rec record, columns []field) bool {
	label := strings.ToLower(strings.Trim(rec.cells[0], "*: "))
	if label != "total" && label != "totals" && label != "sum" || strings.HasPrefix(rec.raw, `"`) && strings.Count(rec.raw, ",") == len(columns)-1 && !slices.Contains(rec.cells, "") {
		return false
	}
	if len(rec.cells) < len(columns) || slices.Contains(rec.cells, "") || columns[0] != name {
		return true
	}
	sum, err := parseNumber(rec.cell(slices.Index(columns, deadline)), false)
	return err == nil && sum == r.deadlines && len(r.doc.Instance.Jobs) > 1
}

// isJob tells a row, even a faulty one, from a comment, a statement of p or a closing remark.
func isJob(rec record, columns []field) bool {
	full := len(rec.cells) == len(columns)
	if isComment(rec.raw) { // but "#1" is a name
		return full && columns[0] == name && len(rec.cells[0]) > 1 && rec.cells[0][0] == '#' && allDigits(rec.cells[0][1:])
	}
	if rec.statesP() {
		return full && columns[0] == name && (len(columns) == 2 || numeric(rec.cell(slices.Index(columns, deadline))) && rec.cells[1] != "=")
	}
	return strings.ContainsFunc(rec.raw, isDigit) || rec.width == len(columns) && (rec.width > len(rec.cells) || !strings.Contains(rec.raw, " "))
}

func (r *reader) readSideways(records []record) error {
	var rows [fields][]string
	var lines [fields]int
	jobs := 0
	for _, rec := range records {
		f, values := rec.sidewaysRow()
		if f == unknown || isComment(rec.raw) || rec.statesP() {
			if err := r.passOver(rec); err != nil {
				return err
			}
			continue
		}
		if lines[f] != 0 {
			return place{line: rec.line}.errorf(f.String(), "line %d gives this already", lines[f])
		}
		rows[f], lines[f], jobs = values, rec.line, max(jobs, len(values))
	}
	for j := range jobs {
		var values [fields]value
		for f, row := range rows {
			values[f] = value{at: place{lines[f], j + 1}, present: lines[f] != 0}
			if j < len(row) {
				values[f].text = row[j]
			}
		}
		if err := r.addJob(values[deadline].at, &values); err != nil {
			return err
		}
	}
	return nil
}
