using static System.FormattableString;

namespace Markov.Hosting;

/// <summary>
/// Passes on one cell's events until it has shown more than an editor can bear. The cell runs on, and its own value is
/// still shown. What it prints is cut inside the engine, by <see cref="PrintCap"/>.
/// </summary>
internal sealed class DisplayCap(Action<EngineEvent> pass)
{
    public const int MostDisplays = 500;

    private const int MostMegabytes = 20;
    private const long MostCharacters = MostMegabytes * 1_000_000L;

    // An editor lays out every character of a text, and only a little of a figure.
    private const long MostText = 1_000_000;

    private static readonly string FullNotice =
        Invariant($"A cell shows at most {MostDisplays} values, or {MostMegabytes} MB, so the rest are left out. ")
        + "The cell runs on: press Stop if it does not end.\n";

    private int displays;
    private long characters;
    private bool isFull;
    private bool hasRefusedUpdate;

    public void Add(EngineEvent happening)
    {
        var isValue = happening.Type is "DisplayedValueProduced" or "DisplayedValueUpdated" or "ReturnValueProduced";
        if (!isValue || IsForTheFront(happening))
        {
            pass(happening);
        }
        else if (happening.Type == "DisplayedValueProduced")
        {
            AddDisplay(happening);
        }
        else
        {
            PassUnlessHuge(happening);
        }
    }

    private static long SizeOf(EngineEvent happening) => happening.Forms.Sum(form => (long)form.Content.Length);

    // Such as a request for input.
    private static bool IsForTheFront(EngineEvent happening) =>
        happening.Forms.Any(form => form.MimeType.StartsWith("application/vnd.markov.", StringComparison.Ordinal));

    private void AddDisplay(EngineEvent happening)
    {
        if (isFull)
        {
            return;
        }

        displays++;
        characters += SizeOf(happening);
        isFull = displays > MostDisplays || characters > MostCharacters;
        if (isFull)
        {
            pass(EngineEvent.Remark(FullNotice));
        }
        else
        {
            PassUnlessHuge(happening);
        }
    }

    private void PassUnlessHuge(EngineEvent happening)
    {
        var isText = happening.Forms.All(form => form.MimeType == "text/plain");
        var (size, most) = (SizeOf(happening), isText ? MostText : MostCharacters);
        if (size <= most)
        {
            pass(happening);
        }
        else if (happening.Type != "DisplayedValueUpdated" || !hasRefusedUpdate)
        {
            hasRefusedUpdate |= happening.Type == "DisplayedValueUpdated";
            var notice = Invariant($"A value of {size:N0} characters is not shown: the limit is {most:N0}.");
            pass(EngineEvent.Remark($"{notice} Show a part of it, or write it to a file.\n"));
        }
    }
}
