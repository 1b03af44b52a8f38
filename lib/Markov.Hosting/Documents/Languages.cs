using System.Text.Json.Nodes;

namespace Markov.Hosting;

/// <summary>
/// The languages that a notebook's cells may be in: the built-in ones, and any that its metadata declares.
/// </summary>
internal sealed class Languages
{
    public const string CSharp = "csharp";
    public const string Markdown = "markdown";
    public const string Raw = "raw";

    private static readonly string[][] BuiltIn =
    [
        [CSharp, "c#", "C#", "cs"],
        ["fsharp", "f#", "F#", "fs"],
        ["pwsh", "powershell"],
        ["javascript", "js"],
        [Markdown, "md"],
        ["html"],
        ["http"],
        ["mermaid"],
        ["value"],
        ["sql"],
        ["kql"],
    ];

    private readonly Dictionary<string, string> nameByAlias = [];

    /// <param name="kernelInfo">Polyglot Notebooks' list of a document's sub-kernels, if it has one.</param>
    public Languages(JsonNode? kernelInfo = null)
    {
        var declared = kernelInfo
            .ItemsAt("items")
            .Select(item =>
                item.ItemsAt("aliases")
                    .Prepend(item.At("name"))
                    .Select(name => name.TextAt())
                    .OfType<string>()
                    .ToArray()
            );
        foreach (var names in BuiltIn.Concat(declared))
        {
            foreach (var alias in names)
            {
                nameByAlias.TryAdd(alias, names[0]);
            }
        }

        Default = kernelInfo.TextAt("defaultKernelName") is { } name ? Canonical(name) : null;
    }

    /// <summary>The language of cells that name none, if the metadata says.</summary>
    public string? Default { get; }

    public string Canonical(string alias) => nameByAlias.GetValueOrDefault(alias, alias);

    /// <summary>
    /// The language that a line such as <c>#!fsharp</c> names; null for any other line, such as <c>#!import</c>.
    /// </summary>
    public string? NamedBy(string line) =>
        line.StartsWith("#!", StringComparison.Ordinal) ? nameByAlias.GetValueOrDefault(line[2..].TrimEnd()) : null;

    /// <summary>The language that the first line of some code switches to, if it does.</summary>
    public string? SelectedBy(string source) =>
        NamedBy(source.Split('\n', 2)[0]) is { } name and not Markdown ? name : null;

    /// <summary>The notebook's list of sub-kernels, with every language that its cells use.</summary>
    public static JsonObject KernelInfoOf(Notebook notebook)
    {
        var info = (notebook.Metadata.At("polyglot_notebook", "kernelInfo") as JsonObject)?.Copy() ?? [];
        var items = info.ItemsAt("items").Select(item => item?.DeepClone()).ToList();
        var used = notebook.Cells.Where(cell => cell.IsCode).Select(cell => cell.Language).Prepend(CSharp);
        foreach (var name in used.Except([.. items.Select(item => item.TextAt("name"))]))
        {
            items.Add(new JsonObject { ["name"] = name, ["aliases"] = new JsonArray() });
        }

        info["defaultKernelName"] = CSharp;
        info["items"] = new JsonArray([.. items]);
        return info;
    }
}
