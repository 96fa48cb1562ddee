package format

import (
	"encoding/json"
	"errors"
	"fmt"
	"io"
	"strings"
	"unicode"

	"throughput/solver"
)

const maxNesting = 20

// JSON returns the instance file, with one job a line.
func JSON(in solver.Instance) []byte {
	b := fmt.Appendf(nil, `{"version": %d, "p": %d, "jobs": [`, version, in.P)
	for i, job := range in.Jobs {
		if i > 0 {
			b = append(b, ',')
		}
		b = append(b, "\n  {"...)
		if job.Name != "" {
			quoted, _ := json.Marshal(job.Name) // a string cannot fail
			b = fmt.Appendf(b, `"name": %s, `, quoted)
		}
		b = fmt.Appendf(b, `"release": %d, "deadline": %d, "weight": %d}`, job.Release, job.Deadline, job.Weight)
	}
	return append(b, "\n]}\n"...)
}

// findJSON reports whether text is JSON, perhaps after comments or a code fence, and where it starts.
func findJSON(text string) (start int, ok bool) {
	rest := strings.TrimSpace(text)
	for strings.HasPrefix(rest, "```") || isComment(rest[:min(len(rest), 2)]) {
		_, rest, _ = strings.Cut(rest, "\n")
		rest = strings.TrimSpace(rest)
	}
	if rest == "" {
		return 0, false
	}
	next := strings.TrimSpace(rest[1:]) + " "
	ok = rest[0] == '{' && next[0] != '(' || rest[0] == '[' && strings.Contains("{[]", next[:1])
	return len(strings.TrimRightFunc(text, unicode.IsSpace)) - len(rest), ok
}

// A jsonReader walks the tokens, so that it knows the line of each and sees
// keys that are repeated.
type jsonReader struct {
	*reader
	text          string
	dec           *json.Decoder
	line, counted int // the line at the offset counted
	ignored       map[string]bool
	sawJobs       bool
}

func (r *reader) readJSON(text string, start int) error {
	j := &jsonReader{reader: r, line: 1 + strings.Count(text[:start], "\n"), ignored: map[string]bool{}}
	j.text = plainSpaces(strings.TrimSuffix(strings.TrimSpace(text[start:]), "```"))
	j.dec = json.NewDecoder(strings.NewReader(j.text))
	j.dec.UseNumber()
	first, err := j.token()
	if err != nil {
		return err
	}
	if first == json.Delim('[') {
		err = j.jobs()
	} else {
		err = j.instance()
	}
	if err != nil {
		return err
	}
	if !j.sawJobs {
		return place{line: 1}.errorf("jobs", `the JSON has no list called "jobs"`)
	}
	if _, err := j.dec.Token(); err != io.EOF {
		return j.here().errorf("", "more text follows the end of the JSON")
	}
	return nil
}

// plainSpaces replaces the non-breaking spaces that mail programs indent with.
func plainSpaces(text string) string {
	inString, escaped := false, false
	return strings.Map(func(c rune) rune {
		inString = inString != (c == '"' && !escaped)
		escaped = c == '\\' && !escaped
		if c == '\u00A0' && !inString {
			return ' '
		}
		return c
	}, text)
}

func (j *jsonReader) here() place {
	offset := min(int(j.dec.InputOffset()), len(j.text))
	j.line += strings.Count(j.text[j.counted:offset], "\n")
	j.counted = offset
	return place{line: j.line}
}

func (j *jsonReader) token() (json.Token, error) {
	token, err := j.dec.Token()
	if errors.Is(err, io.EOF) || errors.Is(err, io.ErrUnexpectedEOF) {
		return nil, j.here().errorf("", "the JSON breaks off before its end")
	} else if err != nil {
		return nil, j.here().errorf("", "this is not valid JSON: %v", err)
	}
	return token, nil
}

// members calls f with each key of the object just opened, and its value's first token.
func (j *jsonReader) members(f func(key string, first json.Token) error) error {
	for {
		key, err := j.token()
		if err != nil || key == json.Delim('}') {
			return err
		}
		first, err := j.token()
		if err != nil {
			return err
		}
		if err := f(fmt.Sprint(key), first); err != nil {
			return err
		}
	}
}

func (j *jsonReader) instance() error {
	return j.members(func(key string, first json.Token) error {
		switch lower := strings.ToLower(strings.TrimSpace(key)); {
		case lower == "version":
			return j.checkVersion(j.value(first, j.here()))
		case lower == "jobs" || lower == "tasks":
			if first != json.Delim('[') || j.sawJobs {
				return j.here().errorf("jobs", "there must be exactly one list of jobs, in [ ]")
			}
			return j.jobs()
		case fieldCalled(key) == length:
			return j.setP("p", j.value(first, j.here()))
		}
		return j.ignore(key, first)
	})
}

func (j *jsonReader) jobs() error {
	j.sawJobs = true
	for n := 1; ; n++ {
		first, err := j.token()
		if err != nil || first == json.Delim(']') {
			return err
		}
		at := place{j.here().line, n}
		var values [fields]value
		switch first {
		case json.Delim('{'):
			err = j.namedJob(n, &values)
		case json.Delim('['):
			err = j.listedJob(at, &values)
		default:
			err = at.errorf("", `a job is written {"release": 0, "deadline": 7, "weight": 5}`)
		}
		if err == nil {
			err = j.addJob(at, &values)
		}
		if err != nil {
			return err
		}
	}
}

func (j *jsonReader) namedJob(n int, values *[fields]value) error {
	var keys [fields]string
	stranger := ""
	err := j.members(func(key string, first json.Token) error {
		f, at := fieldCalled(key), place{j.here().line, n}
		_, nested := first.(json.Delim)
		switch {
		case f == unknown:
			stranger = key
			return j.ignore(key, first)
		case f == name && values[f].present && !strings.EqualFold(key, keys[f]): // both an id and a name
			if !strings.EqualFold(key, "name") {
				return j.ignore(key, first)
			}
		case values[f].present:
			return at.errorf(f.String(), "it is given twice")
		}
		if nested {
			return at.errorf(f.String(), "it must be a single value, not a list or an object")
		}
		keys[f], values[f] = key, j.value(first, at)
		return nil
	})
	if f, _ := fieldIn(stranger); err == nil && f > name && !values[f].present {
		return place{j.here().line, n}.errorf(f.String(), "it is not clear that %s is this field; if it is, call it %v", quote(stranger), f)
	}
	return err
}

// listedJob reads [release, deadline, weight].
func (j *jsonReader) listedJob(at place, values *[fields]value) error {
	for f := release; ; f++ {
		token, err := j.token()
		if err != nil || f > weight && token == json.Delim(']') {
			return err
		}
		if _, nested := token.(json.Delim); nested || f > weight {
			return at.errorf("", "a job written as a list is [release, deadline, weight]")
		}
		values[f] = j.value(token, at)
	}
}

func (j *jsonReader) value(token json.Token, at place) value {
	v := value{at: at, present: true}
	if _, v.plain = token.(json.Number); token != nil {
		v.text = fmt.Sprint(token)
	}
	return v
}

// ignore skips a value, and says so once for each key.
func (j *jsonReader) ignore(key string, token json.Token) (err error) {
	if !j.ignored[key] && len(j.ignored) < 100 {
		j.ignored[key] = true
		j.notef("Ignored the key %s.", quote(key))
	}
	for depth := 0; ; {
		switch token {
		case json.Delim('{'), json.Delim('['):
			depth++
		case json.Delim('}'), json.Delim(']'):
			depth--
		}
		if depth == 0 {
			return nil
		} else if depth > maxNesting {
			return j.here().errorf(quote(key), "it is nested more than %d deep, which is the limit", maxNesting)
		}
		if token, err = j.token(); err != nil {
			return err
		}
	}
}
