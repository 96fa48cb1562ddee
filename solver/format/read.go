// Package format reads instances as people save and type them, and writes them
// as JSON, CSV and links. docs/formats.md describes each form.
package format

import (
	"fmt"
	"strings"
	"unicode"
	"unicode/utf8"

	"throughput/solver"
)

// Limits on what Read takes, beside those of package solver.
const (
	MaxBytes = 16 << 20
	MaxName  = 100 // characters
)

const version = 1 // of the JSON and link formats

// Options adjust Read. The zero value is usable.
type Options struct {
	P        int64 // if not 0, the jobs' length, whatever the input says
	DefaultP int64 // if not 0, their length when the input gives none
	MaxJobs  int   // if not 0, a lower limit than solver.MaxJobs
}

// A Document is what Read found.
type Document struct {
	Instance solver.Instance
	Params   map[string]string // a link's parameters other than v, p and jobs
	Notes    []string          // what was assumed or passed over, to show to the user
}

// Read reads JSON, a table or a link, whichever data is. An error names the
// place and the cause.
func Read(data []byte, opt Options) (*Document, error) {
	r := newReader(opt)
	text, err := r.decode(data)
	if err != nil {
		return nil, err
	}
	if start, ok := findJSON(text); ok {
		return r.finish(r.readJSON(text, start))
	}
	// A table with a header may have a link as a name, so it takes precedence.
	t := findTable(text)
	if fragment, ok := findLink(text); ok && t.shape != upright {
		return r.finish(r.readLink(fragment))
	}
	if t.shape < sideways && hasLabelledJob(text) {
		return r.finish(r.readLabelled(text))
	}
	return r.finish(r.readTable(text, t))
}

// A field is one of the things said about a job.
type field int

const (
	unknown field = iota
	name
	release
	deadline
	weight
	length
	fields
)

func (f field) String() string {
	return [...]string{"", "name", "release", "deadline", "weight", "length"}[f]
}

// A place says where in the input something stands.
type place struct {
	line int // from 1, or 0 in a link
	job  int // from 1, where the line alone does not tell
}

func (at place) errorf(what, format string, args ...any) error {
	var parts []string
	if at.line > 0 {
		parts = append(parts, fmt.Sprintf("line %d", at.line))
	} else {
		parts = append(parts, "link")
	}
	if at.job > 0 {
		parts = append(parts, fmt.Sprintf("job %d", at.job))
	}
	if what != "" {
		parts = append(parts, what)
	}
	return fmt.Errorf("%s: %s", strings.Join(parts, ", "), fmt.Sprintf(format, args...))
}

// A value is the text of one field.
type value struct {
	text    string
	at      place
	present bool
	plain   bool // a JSON number, in which a full stop is surely a decimal point
}

// A reader gathers what any of the forms says, and applies the rules they share.
type reader struct {
	opt       Options
	doc       Document
	pFrom     place
	deadlines int64       // their sum
	missing   [fields]int // how many jobs lack each field
}

func newReader(opt Options) *reader {
	if opt.MaxJobs <= 0 || opt.MaxJobs > solver.MaxJobs {
		opt.MaxJobs = solver.MaxJobs
	}
	return &reader{opt: opt}
}

func (r *reader) notef(format string, args ...any) {
	const most = 12
	if n := len(r.doc.Notes); n < most {
		r.doc.Notes = append(r.doc.Notes, fmt.Sprintf(format, args...))
	} else if n == most {
		r.doc.Notes = append(r.doc.Notes, "There are more notes like these.")
	}
}

// addJob checks one job's fields and appends it.
func (r *reader) addJob(at place, values *[fields]value) error {
	if len(r.doc.Instance.Jobs) == r.opt.MaxJobs {
		return at.errorf("", "there are more than %d jobs, which is the limit here", r.opt.MaxJobs)
	}
	if !values[deadline].present {
		return at.errorf("deadline", "there is none")
	}
	job := solver.Job{Name: values[name].text, Weight: 1}
	if err := CheckName(job.Name); err != nil {
		return values[name].at.errorf("name", "%v", err)
	}
	for f, into := range []*int64{release: &job.Release, deadline: &job.Deadline, weight: &job.Weight} {
		v := values[f]
		if into == nil {
			continue
		} else if !v.present {
			r.missing[f]++
			continue
		}
		var err error
		if *into, err = v.number(field(f)); err != nil {
			return v.at.errorf(field(f).String(), "%v", err)
		}
	}
	if job.Deadline < job.Release {
		return values[deadline].at.errorf("deadline", "%d is before the release, %d", job.Deadline, job.Release)
	}
	r.doc.Instance.Jobs, r.deadlines = append(r.doc.Instance.Jobs, job), r.deadlines+job.Deadline
	if values[length].present {
		return r.setP("length", values[length])
	}
	return nil
}

// setP takes a statement of the jobs' length. All of them must agree.
func (r *reader) setP(what string, v value) error {
	p, err := v.number(length)
	if err != nil {
		return v.at.errorf(what, "%v", err)
	}
	switch old := r.doc.Instance.P; {
	case old == 0:
		r.doc.Instance.P, r.pFrom = p, v.at
	case old != p:
		return v.at.errorf(what, "%d differs from the length %d given on line %d; jobs of unequal lengths are another problem, "+
			"which this program does not solve (if these are profits, call them weight)", p, old, max(r.pFrom.line, 1))
	}
	return nil
}

func (r *reader) checkVersion(v value) error {
	n, err := parseNumber(v.text, v.plain)
	switch {
	case err != nil || n < 1:
		return v.at.errorf("version", "%s is not a format version", quote(v.text))
	case n > version:
		return v.at.errorf("version", "format version %d is newer than this program, which reads version %d; use a newer Throughput", n, version)
	}
	return nil
}

// finish settles p and says what was assumed.
func (r *reader) finish(err error) (*Document, error) {
	if err != nil {
		return nil, err
	}
	in := &r.doc.Instance
	assume := func(format string, args ...any) { r.doc.Notes = append(r.doc.Notes, fmt.Sprintf(format, args...)) }
	switch {
	case r.opt.P != 0:
		if in.P != 0 && in.P != r.opt.P {
			assume("Used p = %d in place of the input's p = %d.", r.opt.P, in.P)
		}
		in.P = r.opt.P
	case in.P == 0 && r.opt.DefaultP != 0:
		in.P = r.opt.DefaultP
		assume("No job length is given, so p = %d was assumed.", in.P)
	case in.P == 0:
		return nil, fmt.Errorf("p, the length of the jobs, is missing; state it in the input (as in p = 3) or with -p")
	}
	for f, assumed := range []string{release: "0", weight: "1"} {
		if n := r.missing[f]; n > 0 {
			assume("No %v is given for %d of %d jobs, so %s was assumed.", field(f), n, len(in.Jobs), assumed)
		}
	}
	if err := in.Validate(); err != nil {
		return nil, err
	}
	return &r.doc, nil
}

// CheckName reports why a job's name could not be saved and read back, if so.
func CheckName(s string) error {
	if n := utf8.RuneCountInString(s); n > MaxName {
		return fmt.Errorf("it has %d characters; the limit is %d", n, MaxName)
	}
	if !utf8.ValidString(s) {
		return fmt.Errorf("%s is not valid UTF-8", quote(s))
	}
	for _, c := range s {
		if unicode.IsControl(c) && c != '\t' && c != '\n' || c == 0xFFFE || c == 0xFFFF {
			return fmt.Errorf("it holds the control character %U", c)
		}
	}
	return nil
}

// quote shortens and quotes a piece of the input for a message.
func quote(s string) string {
	if short := fmt.Sprintf("%.40s", s); len(short) < len(s) {
		s = short + "…"
	}
	return fmt.Sprintf("%q", s)
}
