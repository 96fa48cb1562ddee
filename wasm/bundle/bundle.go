// Package bundle packs the site into one HTML file that needs no network. Both
// make dist and the page's Share dialog use it.
package bundle

import (
	"encoding/base64"
	"fmt"
	"strings"

	"throughput/wasm/internal/markup"
)

// Files returns the names of the files that Inline needs beside index.html,
// which is given.
func Files(index string) []string {
	names := []string{"throughput.wasm", "worker.wasm", "licenses.txt", "style.css"}
	for _, rest := range strings.Split(index, `<script src="`)[1:] {
		name, _, _ := strings.Cut(rest, `"`)
		names = append(names, name)
	}
	return names
}

// Inline returns index.html with the other files inside it. The .wasm files
// must be given gzipped.
func Inline(index string, files map[string][]byte) (string, error) {
	var pairs []string
	var payloads strings.Builder
	for _, name := range Files(index) {
		data, ok := files[name]
		tag, inline := `<script src="`+name+`"></script>`, `<script id="`+name+`">`+string(data)+`</script>`
		switch {
		case !ok:
			return "", fmt.Errorf("%s is missing", name)
		case strings.HasSuffix(name, ".wasm"):
			fmt.Fprintf(&payloads, "<script type=\"text/plain\" id=\"%s\">%s</script>\n", name, base64.StdEncoding.EncodeToString(data))
			continue
		case name == "style.css":
			tag, inline = `<link rel="stylesheet" href="style.css">`, "<style>"+string(data)+"</style>"
		case name == "licenses.txt":
			tag = `<nav id="elsewhere"><a href="notes.html">Sample course notes</a> · <a href="licenses.txt">Third-party licences</a></nav>`
			inline = "<details><summary>Third-party licences</summary><pre>" + string(markup.Text(string(data))) + "</pre></details>"
		case strings.Contains(string(data), "</script"):
			return "", fmt.Errorf("%s holds a closing script tag", name)
		}
		if !strings.Contains(index, tag) {
			return "", fmt.Errorf("index.html lacks %s", tag)
		}
		pairs = append(pairs, tag, inline)
	}
	return strings.NewReplacer(append(pairs, "<!-- payloads -->", payloads.String())...).Replace(index), nil
}

// Starting returns a single file that opens with the given link fragment.
func Starting(file, fragment string) string {
	const mark = `<meta name="throughput-start" content="`
	before, rest, _ := strings.Cut(file, mark)
	_, after, _ := strings.Cut(rest, `"`)
	return before + mark + string(markup.Text(fragment)) + `"` + after
}
