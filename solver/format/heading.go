package format

import (
	"strings"
	"unicode"
)

var headings = map[string]field{
	"name": name, "job": name, "task": name, "id": name, "label": name, "process": name, "j": name, "i": name, "no": name,
	"release": release, "released": release, "r": release, "arrival": release, "ready": release, "available": release, "start": release,
	"deadline": deadline, "d": deadline, "due": deadline,
	"weight": weight, "w": weight, "profit": weight, "value": weight, "penalty": weight, "penalties": weight, "reward": weight, "points": weight,
	"length": length, "p": length, "processing": length, "duration": length, "burst": length, "execution": length,
}

// fieldCalled recognises a column heading or a JSON key, such as "Due date",
// "releaseTime", "$r_j$" or "Weight (points)".
func fieldCalled(heading string) field {
	f, doubtful := fieldIn(heading)
	if doubtful {
		return unknown
	}
	return f
}

// fieldIn finds the field that a heading mentions. It is doubtful if other
// words might change the meaning, as in "relative deadline".
func fieldIn(heading string) (found field, doubtful bool) {
	if heading == "#" {
		return name, false
	}
	if len(heading) > 60 || strings.Contains(heading, "=") {
		return unknown, false
	}
	if i := strings.IndexAny(heading, "(["); i > 0 {
		if !strings.ContainsAny(heading[i:], ")]") {
			return unknown, false
		}
		heading = heading[:i] // a unit or a symbol
	}
	words := strings.FieldsFunc(strings.ToLower(heading), func(c rune) bool {
		return !unicode.IsLetter(c) && !isDigit(c) || unicode.Is(unicode.Lm, c) // subscripts are modifier letters
	})
	for _, word := range words {
		f := fieldOfWord(word)
		switch {
		case f == unknown:
			doubtful = doubtful || !isFiller(word)
		case found <= name:
			found = f // "job weight" is a weight, and "r_j" a release
		case f != name && f != found:
			doubtful = true
		}
	}
	return found, doubtful
}

func fieldOfWord(word string) field {
	if len(word) == 2 && (word[1] == 'j' || word[1] == 'i') {
		word = word[:1]
	}
	if f, ok := headings[word]; ok || len(word) < 3 {
		return f
	}
	for _, suffix := range []string{"s", "time", "date", "name", "id"} {
		if f, ok := headings[strings.TrimSuffix(word, suffix)]; ok {
			return f
		}
	}
	return unknown
}

func isFiller(word string) bool {
	switch strings.ToLower(word) {
	case "time", "times", "date", "dates", "day", "hour", "number", "on", "by", "at", "of":
		return true
	}
	return false
}
