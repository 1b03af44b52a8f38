using System.Text.Json.Nodes;
using Markov.Cells;
using Markov.Checks;

namespace Markov.Hosting;

/// <summary>Answers a Jupyter client's complete_request and inspect_request about C#.</summary>
internal sealed class EditorAssistant(CellAssistant cells)
{
    private volatile Offer? latest;

    public JsonObject Complete(JsonNode? content)
    {
        var request = EditorRequest.Read(content);
        var found = cells.Complete(request.Code, request.Cursor);
        latest = new(request.Code[..found.Start], found.Items);
        return request.CompleteReply(found);
    }

    public JsonObject Inspect(JsonNode? content)
    {
        var request = EditorRequest.Read(content);
        request = latest?.Meant(request) ?? request;
        var entries = cells.Inspect(request.Code, request.Cursor);
        return EditorRequest.InspectReply(HelpText.Plain(entries), HelpText.Html(entries));
    }

    /// <summary>What was offered last, and the code before it.</summary>
    private sealed record Offer(string Before, IReadOnlyList<Completion> Items)
    {
        /// <summary>
        /// For an item's details, an editor inspects the cell with that item put in. VS Code cuts the cell at the item's
        /// column instead of its place, which is wrong below the first line. This gives what it meant, or null.
        /// </summary>
        public EditorRequest? Meant(EditorRequest request)
        {
            var cut = Before[..(Before.Length - Before.LastIndexOf('\n') - 1)];
            var isCut = request.Cursor == request.Code.Length && request.Code.StartsWith(cut, StringComparison.Ordinal);
            var inserted = isCut ? request.Code[cut.Length..] : null;
            return Items.Any(item => item.Text == inserted)
                ? new(Before + inserted, Before.Length + inserted!.Length)
                : null;
        }
    }
}
