using System.Text.Json.Nodes;
using Markov.Cells;

namespace Markov.Hosting;

/// <summary>Completion and help in F#, from the engine's own service. That answers only between cells.</summary>
internal sealed class FSharpAssistant(Engine engine, EditorRequest request, string? language)
{
    // F# takes seconds to start. Any longer, and a cell is running.
    private static readonly TimeSpan Patience = TimeSpan.FromSeconds(20);

    /// <summary>Whether the cursor is in F#, and not on a magic command.</summary>
    /// <param name="request">The cell and the cursor.</param>
    /// <param name="language">The language that the client gives for the cell, if it gives one.</param>
    public static bool Serves(EditorRequest request, string? language) =>
        CellSection.At(request.Code, request.Cursor, language ?? CellSection.CSharp)
            is { Language: CellSection.FSharp, Directive: null };

    public async Task<JsonObject> CompleteAsync()
    {
        var word = TypedWord.At(request.Code, request.Cursor);
        var produced = await AskAsync("RequestCompletions", "CompletionsProduced", request.Cursor);
        var fitting = produced
            .ItemsAt("completions")
            .Select(Clean)
            .Where(item => item.Label.StartsWith(word.Typed, StringComparison.OrdinalIgnoreCase))
            .DistinctBy(item => item.Label);
        return request.CompleteReply(new(word.Start, word.End, [.. fitting.OrderBy(IsOnEveryObject)]));
    }

    public async Task<JsonObject> InspectAsync()
    {
        var word = TypedWord.At(request.Code, request.Cursor);
        var produced = await AskAsync("RequestHoverText", "HoverTextProduced", (word.Start + word.End + 1) / 2);
        var markdown = string.Join('\n', produced.ItemsAt("content").Select(part => part.TextAt("value")));
        var lines = markdown.ReplaceLineEndings("\n").Split('\n').Where(line => !IsMarkup(line));
        return EditorRequest.InspectReply(string.Join('\n', lines).Replace("`", "", StringComparison.Ordinal).Trim());
    }

    private static bool IsMarkup(string line) =>
        line.Trim() is "" or "----" or "---" || line.StartsWith("```", StringComparison.Ordinal);

    private static bool IsOnEveryObject(Completion item) =>
        item.Label is nameof(Equals) or nameof(GetHashCode) or nameof(GetType) or nameof(ToString);

    // The engine's own text to insert may be a snippet. A name with a space in it needs double backticks.
    private static Completion Clean(JsonNode? offered)
    {
        var name = (offered.TextAt("displayText") ?? "").Split('<')[0].Trim('`');
        var kind = offered.TextAt("kind")?.ToLowerInvariant() switch
        {
            "method" or "extensionmethod" => "function",
            "namespace" or "module" => "module",
            "class" or "structure" => "class",
            "property" => "property",
            "keyword" => "keyword",
            _ => "variable",
        };
        return new(name, name.Contains(' ', StringComparison.Ordinal) ? $"``{name}``" : name, kind);
    }

    private async Task<JsonNode?> AskAsync(string commandType, string eventType, int place)
    {
        var lines = request.Code[..place].Split('\n');
        var command = new JsonObject
        {
            ["code"] = request.Code,
            ["linePosition"] = new JsonObject { ["line"] = lines.Length - 1, ["character"] = lines[^1].Length },
            ["targetKernelName"] = language ?? Languages.CSharp,
        };
        JsonNode? answer = null;
        var sent = engine.SendAsync(commandType, command, heard =>
            answer = heard.Type == eventType ? heard.Body : answer
        );
        await Task.WhenAny(sent, Task.Delay(Patience));
        return answer;
    }
}
