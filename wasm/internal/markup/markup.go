// Package markup builds HTML in which users' text stays text. html/template
// does the same, but would add most of a megabyte to the download.
package markup

import (
	"fmt"
	"strings"
)

// HTML is markup that is safe to insert as it is.
type HTML string

var escaper = strings.NewReplacer("&", "&amp;", "<", "&lt;", ">", "&gt;", `"`, "&#34;", "'", "&#39;")

// Text escapes s for use between tags or in a quoted attribute.
func Text(s string) HTML { return HTML(escaper.Replace(s)) }

// F is fmt.Sprintf with every argument escaped, except HTML, numbers and booleans.
func F(format HTML, args ...any) HTML {
	for i, arg := range args {
		switch arg := arg.(type) {
		case HTML, int, int64, float64, bool:
		case string:
			args[i] = Text(arg)
		default:
			args[i] = Text(fmt.Sprint(arg))
		}
	}
	return HTML(fmt.Sprintf(string(format), args...))
}

// If returns h if the condition holds, and otherwise nothing.
func If(condition bool, h HTML) HTML {
	if condition {
		return h
	}
	return ""
}

// Button returns a button that sends the page an action and a value. One that
// is off stays focusable, so that the keyboard does not lose its place.
func Button(action, value string, on bool, label HTML) HTML {
	return F(`<button type="button" data-act="%s" data-value="%s"%s>%s</button>`, action, value, If(!on, ` aria-disabled="true"`), label)
}
