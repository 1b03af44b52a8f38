using System.Text.Json;

namespace Markov.Hosting;

/// <summary>
/// What VS Code's user settings say about completion in C# cells. Its Jupyter extension asks a kernel for completions
/// only in the languages that one setting lists. At most one of the two properties is set, and neither if C# is listed.
/// </summary>
/// <param name="Edited">The settings with C# added.</param>
/// <param name="Obstacle">Why they are not to be edited, to follow the file's name in a sentence.</param>
internal sealed record CompletionSetting(byte[]? Edited = null, string? Obstacle = null)
{
    public const string Name = $"{Section}.{Key}";

    /// <summary>The member for C#. A bracket is no trigger, since Enter would then accept a suggestion.</summary>
    public const string Entry = """
        "csharp": [".", "\""]
        """;

    private const string Section = "jupyter";
    private const string Key = "completionTriggerCharacters";
    private const string Switch = "jupyter.enableKernelCompletions";

    private const string Defaults = """
        "bash": ["$", "{"], "java": [".", "@", "#"], "javascript": [".", "\"", "'", "/", "@"],
        "python": [".", "%", "'", "\""], "julia": ["."], "r": ["[", "(", ",", "$", "@", "\"", "'"],
        "rust": [".", ":"], "scala": ["."], "typescript": [".", "\"", "'", "/", "@", "<"]
        """;

    /// <summary>The whole setting, with the languages that the extension lists by default.</summary>
    public static string Line { get; } = $"\"{Name}\": {{ {Entry}, {Defaults.ReplaceLineEndings(" ")} }}";

    public bool IsOn => Edited is null && Obstacle is null;

    /// <summary>Whether the settings list other languages, so that <see cref="Line"/> would be a second such setting.</summary>
    public bool HasOwnValue { get; private init; }

    public static CompletionSetting In(byte[] settings)
    {
        try
        {
            return In(new CommentedJson(settings));
        }
        catch (JsonException error)
        {
            return new(Obstacle: $"cannot be read as JSON at line {Wording.Whole((error.LineNumber ?? 0) + 1)}");
        }
    }

    private static CompletionSetting In(CommentedJson settings)
    {
        var root = settings.Root;
        if (root is { Kind: not JsonTokenType.StartObject })
        {
            return new(Obstacle: "does not hold settings between { and }");
        }

        if (root?.Member(Switch) is { Kind: JsonTokenType.False })
        {
            return new(Obstacle: $"sets \"{Switch}\" to false, which turns completion off");
        }

        var own = root?.Member(Name) ?? root?.Member(Section)?.Member(Key);
        return own is null ? new(settings.With(root, Line)) : MergedWith(own, settings);
    }

    private static CompletionSetting MergedWith(JsonSpan own, CommentedJson settings)
    {
        if (own.Kind != JsonTokenType.StartObject)
        {
            return new(Obstacle: $"has a \"{Name}\" that is not a list of languages, which needs replacing");
        }

        // The extension looks under the kernel's name for the language, and only then under the editor's.
        CompletionSetting found = (own.Member("c#") ?? own.Member("csharp")) switch
        {
            null => new(settings.With(own, Entry)),
            { Kind: JsonTokenType.StartArray, Members.Count: > 0 } => new(),
            var off => new(Obstacle: $"gives \"{off.Name}\" no characters in \"{Name}\", which needs replacing"),
        };
        return found with { HasOwnValue = true };
    }
}
