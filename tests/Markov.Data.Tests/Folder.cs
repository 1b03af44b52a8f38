using System.IO.Compression;
using System.Security;
using System.Text;

namespace Markov.Data.Tests;

/// <summary>A scratch folder, and the files that tests put in it.</summary>
internal sealed class Folder : IDisposable
{
    private const string Main = "http://schemas.openxmlformats.org/spreadsheetml/2006/main";
    private const string Relations = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";
    private readonly string root = Directory.CreateTempSubdirectory("markov-data ").FullName;

    public string PathTo(string name) => Path.Combine(root, name);

    public string Write(string text) => Write(Encoding.UTF8.GetBytes(text));

    public string Write(byte[] bytes)
    {
        File.WriteAllBytes(PathTo("input"), bytes);
        return PathTo("input");
    }

    /// <summary>
    /// The smallest xlsx that holds the sheets. A cell is text, a number, a date, null, or an error such as #DIV/0!.
    /// </summary>
    public static byte[] Workbook(params (string Name, object[][] Rows)[] sheets)
    {
        using var bytes = new MemoryStream();
        using (var zip = new ZipArchive(bytes, ZipArchiveMode.Create))
        {
            var names = string.Concat(
                sheets.Select((sheet, i) => $"""<sheet name="{sheet.Name}" sheetId="{i + 1}" r:id="s{i}"/>""")
            );
            var links = string.Concat(
                sheets.Select(
                    (_, i) =>
                        $"""<Relationship Id="s{i}" Type="{Relations}/worksheet" Target="worksheets/sheet{i}.xml"/>"""
                )
            );
            Add(
                "xl/workbook.xml",
                $"""<workbook xmlns="{Main}" xmlns:r="{Relations}"><sheets>{names}</sheets></workbook>"""
            );
            Add(
                "xl/_rels/workbook.xml.rels",
                $"""
                <Relationships xmlns="http://schemas.openxmlformats.org/package/2006/relationships">
                  <Relationship Id="y" Type="{Relations}/styles" Target="styles.xml"/>{links}
                </Relationships>
                """
            );
            Add(
                "xl/styles.xml",
                $"""<styleSheet xmlns="{Main}"><cellXfs count="2"><xf numFmtId="0"/><xf numFmtId="14" applyNumberFormat="1"/></cellXfs></styleSheet>"""
            );
            foreach (var (i, sheet) in sheets.Index())
            {
                var rows = sheet.Rows.Select(
                    (row, r) =>
                        $"""<row r="{r + 1}">{string.Concat(row.Select((cell, c) => Cell($"{(char)('A' + c)}{r + 1}", cell)))}</row>"""
                );
                Add(
                    $"xl/worksheets/sheet{i}.xml",
                    $"""<worksheet xmlns="{Main}"><sheetData>{string.Concat(rows)}</sheetData></worksheet>"""
                );
            }

            void Add(string name, string xml)
            {
                var entry = zip.CreateEntry(name, CompressionLevel.NoCompression);
                entry.LastWriteTime = new DateTime(2024, 1, 1);
                using var writer = new StreamWriter(entry.Open());
                writer.Write(xml);
            }
        }

        return bytes.ToArray();
    }

    public void Dispose() => Directory.Delete(root, recursive: true);

    private static string Cell(string place, object value) =>
        value switch
        {
            null => "",
            "#DIV/0!" => $"""<c r="{place}" t="e"><v>{value}</v></c>""",
            string text => $"""<c r="{place}" t="inlineStr"><is><t>{SecurityElement.Escape(text)}</t></is></c>""",
            DateTime date => FormattableString.Invariant($"""<c r="{place}" s="1"><v>{date.ToOADate()}</v></c>"""),
            _ => FormattableString.Invariant($"""<c r="{place}"><v>{value}</v></c>"""),
        };
}
