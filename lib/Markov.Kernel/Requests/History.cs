using System.IO.Enumeration;

namespace Markov.Kernel;

/// <summary>The cells run since the kernel started, which a console offers on the up arrow. Nothing is stored.</summary>
internal sealed class History
{
    private const int Session = 1;

    private readonly List<Entry> entries = [];

    public void Add(int number, string code)
    {
        lock (entries)
        {
            entries.Add(new Entry(number, code));
        }
    }

    public JsonObject Reply(Message request)
    {
        var withOutput = request.Flag("output") ?? false;
        lock (entries)
        {
            var rows = Chosen(request).Select(entry => Row(entry, withOutput));
            return new JsonObject { ["status"] = "ok", ["history"] = new JsonArray([.. rows]) };
        }
    }

    // Outputs are not kept, which the protocol allows a null to say.
    private static JsonArray Row(Entry entry, bool withOutput) =>
        withOutput
            ? new(Session, entry.Number, new JsonArray(entry.Code, null))
            : new(Session, entry.Number, entry.Code);

    private IEnumerable<Entry> Chosen(Message request)
    {
        var count = request.Number("n") ?? entries.Count;
        return request.Content.TextAt("hist_access_type") switch
        {
            "range" => Range(request),
            "search" => Search(request).TakeLast(count),
            _ => entries.TakeLast(count),
        };
    }

    private IEnumerable<Entry> Range(Message request)
    {
        // Session 0 means the present one.
        if (request.Number("session") is not (null or 0 or Session))
        {
            return [];
        }

        var (start, stop) = (request.Number("start") ?? 0, request.Number("stop") ?? int.MaxValue);
        return entries.Where(entry => entry.Number >= start && entry.Number < stop);
    }

    private IEnumerable<Entry> Search(Message request)
    {
        // Only * and ? are special in the protocol's patterns.
        var pattern = (request.Content.TextAt("pattern") ?? "*").Replace(@"\", @"\\");
        var found = entries.Where(entry =>
            FileSystemName.MatchesSimpleExpression(pattern, entry.Code, ignoreCase: false)
        );
        return request.Flag("unique") is true ? found.Reverse().DistinctBy(entry => entry.Code).Reverse() : found;
    }

    private sealed record Entry(int Number, string Code);
}
