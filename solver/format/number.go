package format

import (
	"errors"
	"fmt"
	"strconv"
	"strings"
	"unicode"

	"throughput/solver"
)

var (
	errNotNumber = errors.New("is not a number")
	errTooLarge  = errors.New("is too large")
)

// A fractionError holds the least factor that would make the number whole.
type fractionError struct{ scale int64 }

func (fractionError) Error() string { return "is not a whole number" }

// Number reads one field as Read would: "release", "deadline", "weight" or "p".
func Number(fieldName, text string) (int64, error) {
	return value{text: text}.number(fieldCalled(fieldName))
}

// number reads the value and checks its range.
func (v value) number(f field) (int64, error) {
	text := strings.TrimSpace(v.text)
	if text == "" {
		return 0, errors.New("it is empty")
	}
	n, err := parseNumber(text, v.plain)
	var fraction fractionError
	scaled, limit, bound := "all times and p", int64(solver.MaxTime), "outside ±10^12"
	if f == weight {
		scaled, limit, bound = "all weights", solver.MaxWeight, "above 10^9"
	}
	switch {
	case errors.As(err, &fraction):
		return 0, fmt.Errorf("%s %v; multiply %s by %d, or a multiple of that", quote(text), err, scaled, fraction.scale)
	case f == weight && n < 0:
		return 0, fmt.Errorf("%s is negative; weights start at 0", quote(text))
	case err == errTooLarge || n > limit || n < -limit:
		return 0, fmt.Errorf("%s is %s, the limit", quote(text), bound)
	case err != nil:
		return 0, fmt.Errorf("%s %v", quote(text), err)
	case f == length && n < 1:
		return 0, fmt.Errorf("%s is too small; jobs are at least 1 long", quote(text))
	}
	return n, nil
}

// numeric reports whether s is meant as a number, even one that is not allowed.
func numeric(s string) bool {
	_, err := parseNumber(s, false)
	return err != errNotNumber
}

// parseNumber reads a whole number in any of the usual spellings, exactly.
func parseNumber(s string, plain bool) (int64, error) {
	s = strings.Trim(strings.TrimSpace(s), "$*`\u200B\u200E\uFEFF") // TeX, Markdown, invisible marks
	sign := int64(1)
	for _, minus := range []string{"-", "−", "–"} {
		if rest, ok := strings.CutPrefix(s, minus); ok {
			s, sign = rest, -1
			break
		}
	}
	if sign == 1 {
		s = strings.TrimPrefix(s, "+")
	}
	if s == "" || len(s) > 400 || !isDigit(rune(s[0])) && s[0] != '.' {
		return 0, errNotNumber
	}
	if n, err := strconv.ParseInt(s, 10, 64); err == nil {
		return sign * n, nil
	}

	exponent, scientific := 0, false
	if i := strings.IndexAny(s, "eE"); i >= 0 {
		e, err := strconv.ParseInt(s[i+1:], 10, 16)
		if err != nil {
			return 0, errNotNumber
		}
		s, exponent, scientific = s[:i], int(e), true
	}
	whole, decimals := s, ""
	if i := strings.LastIndexAny(s, ".,"); i >= 0 && strings.Count(s, s[i:i+1]) == 1 {
		whole, decimals = s[:i], s[i+1:]
	}
	grouped := !allDigits(whole)
	whole, ok := ungroup(whole)
	if !ok || !allDigits(decimals) || whole+decimals == "" {
		return 0, errNotNumber
	}
	if !plain && !scientific && !grouped && len(decimals) == 3 && len(whole) <= 3 && whole != "" && whole[0] != '0' {
		return 0, fmt.Errorf("could mean %s%s or have three decimals; write it without the separator", whole, decimals)
	}
	digits := strings.TrimLeft(whole+decimals, "0")
	significant := strings.TrimRight(digits, "0")
	exponent += len(digits) - len(significant) - len(decimals)
	switch {
	case significant == "":
		return 0, nil
	case len(significant)+exponent > 18:
		return 0, errTooLarge
	case exponent < 0:
		return 0, fractionError{scaleFor(significant, -exponent)}
	case scientific && !plain && len(significant) >= 5 && exponent > 0:
		return 0, errors.New("looks rounded by a spreadsheet; format the cells as plain numbers")
	}
	n, _ := strconv.ParseInt(significant+strings.Repeat("0", exponent), 10, 64)
	return sign * n, nil
}

// ungroup removes thousands separators, if they are rightly placed.
func ungroup(s string) (string, bool) {
	if allDigits(s) {
		return s, true
	}
	groups := strings.Split(strings.Map(func(c rune) rune {
		if unicode.IsSpace(c) || strings.ContainsRune(".'’_", c) {
			return ','
		}
		return c
	}, s), ",")
	for i, g := range groups {
		if !allDigits(g) || len(g) > 3 || g == "" || i > 0 && len(g) != 3 || i == 0 && g[0] == '0' {
			return "", false
		}
	}
	return strings.Join(groups, ""), true
}

// scaleFor suggests a factor for a number with that many decimals.
func scaleFor(digits string, decimals int) int64 {
	if decimals == 1 && strings.HasSuffix(digits, "5") {
		return 2
	}
	scale := int64(1)
	for range min(decimals, 12) {
		scale *= 10
	}
	return scale
}

func isDigit(c rune) bool { return '0' <= c && c <= '9' }

func allDigits(s string) bool { return strings.TrimFunc(s, isDigit) == "" }
