using System.Text.RegularExpressions;
using System.Xml;
using System.Xml.Linq;

namespace Markov.Checks;

/// <summary>A doc comment as sentences, with code between backticks. A part that it lacks is empty.</summary>
internal sealed partial class DocComment(IReadOnlyList<XElement> parts)
{
    public static DocComment None { get; } = new([]);

    public string Summary => Words(Part("summary"));

    public string Remarks => Words(Part("remarks"));

    public string Returns => Words(Part("returns"));

    /// <summary>Code, with its lines kept.</summary>
    public string Example => Unindented((Part("example")?.Element("code") ?? Part("example"))?.Value ?? "");

    /// <summary>When the call is refused.</summary>
    public string Refusals => string.Join(' ', parts.Where(part => part.Name == "exception").Select(Words));

    /// <summary>The id of a comment from which it takes what it lacks.</summary>
    public string? InheritedId => Part("inheritdoc")?.Attribute("cref")?.Value;

    /// <summary>Reads what follows the slashes. Text with no tags, or with broken ones, is all summary.</summary>
    public static DocComment Parse(string xml)
    {
        try
        {
            var root = XElement.Parse($"<doc>{xml}</doc>", LoadOptions.PreserveWhitespace);
            var hasSections = root.Elements().Any(part => part.Name.LocalName is "summary" or "inheritdoc" or "param");
            return new(hasSections ? [.. root.Elements()] : [new XElement("summary", root.Nodes())]);
        }
        catch (XmlException)
        {
            return new([new XElement("summary", SummaryTag().Replace(xml, ""))]);
        }
    }

    public string Parameter(string name) =>
        Words(parts.FirstOrDefault(part => part.Name == "param" && part.Attribute("name")?.Value == name));

    /// <summary>This comment, filled in from another.</summary>
    public DocComment Over(DocComment inherited) => new([.. parts, .. inherited.Parts]);

    private IReadOnlyList<XElement> Parts => parts;

    private static string Words(XElement? part) => part is null ? "" : Spaces().Replace(Inline(part), " ").Trim();

    private static string Inline(XElement part) => string.Concat(part.Nodes().Select(Write));

    private static string Write(XNode node) =>
        node switch
        {
            XText text => text.Value,
            XElement { Name.LocalName: "c" or "code" } code => $"`{code.Value.Trim()}`",
            XElement { Name.LocalName: "para" or "br" or "term" or "description" } block => $" {Inline(block)} ",
            XElement { Name.LocalName: "listheader" } => "",
            XElement { Name.LocalName: "item" } item => $" • {Inline(item)} ",
            XElement { IsEmpty: true, FirstAttribute: { } target } => $"`{ShortName(target.Value)}`",
            XElement other => Inline(other),
            _ => "",
        };

    // From an id such as M:Markov.Chain.Walk``1(System.Int32), or from a plain name.
    private static string ShortName(string target)
    {
        var path = target.Split('(')[0].Replace(".#ctor", "", StringComparison.Ordinal);
        return path.Split('.', ':')[^1].Split('`', '{')[0];
    }

    private static string Unindented(string code)
    {
        var lines = code.ReplaceLineEndings("\n").Split('\n');
        var indents = lines.Where(line => line.Trim().Length > 0).Select(line => line.Length - line.TrimStart().Length);
        var margin = indents.DefaultIfEmpty().Min();
        return string.Join('\n', lines.Select(line => line[Math.Min(margin, line.Length)..])).Trim();
    }

    [GeneratedRegex(@"\s+")]
    private static partial Regex Spaces();

    [GeneratedRegex("</?summary>")]
    private static partial Regex SummaryTag();

    private XElement? Part(string name) => parts.FirstOrDefault(part => part.Name == name);
}
