using System.Text.Json.Nodes;
using Markov.Cells;
using Markov.Problems;

namespace Markov.Worker;

/// <summary>Runs one student's cells as the grader sends them, and sends back their answers as data.</summary>
internal sealed class WorkerDesk(Channel channel, JsonNode job, CellConsole console)
    : Desk((string)job["assignment"]!, (string)job["student"]!)
{
    private const int LongestAnswer = 200_000;
    private const int LongestError = 400;

    private readonly CellHost host = new();
    private readonly object?[] slots = CellHost.Slots((int)job["cells"]!);
    private readonly Dictionary<string, (Delegate Function, HandedIn? Notes)> functions = [];
    private int cell;

    public static void Serve(Channel channel)
    {
        var job = channel.Receive();
        using var console = new CellConsole((long)job["output"]!);
        var desk = new WorkerDesk(channel, job, console);
        Shared = desk;
        Console.SetOut(console);
        Console.SetError(console);
        Console.SetIn(CellConsole.NoKeyboard);
        channel.Send(new() { ["confined"] = Confinement.IsApplied });
        channel.Done();
        while (true)
        {
            channel.Done(desk.Attempt(channel.Receive()));
        }
    }

    public override string PathOf(string dataFile) => Path.Combine((string)job["data"]!, Path.GetFileName(dataFile));

    public override Result Take(string id, object? answer)
    {
        if (answer is Delegate function && !IsPlaceholder(function))
        {
            var notes = AnswerSource.Current as HandedIn;
            functions[FunctionKey(cell, id)] = (function, notes);
            channel.Send(new() { ["answer"] = id, ["divisions"] = Announce(notes) });
        }
        else
        {
            Send(
                id,
                answer is Delegate ? new Response.Blank() : AnswerSource.Annotate(id, ResponseReader.Read(answer))
            );
        }

        return Nothing;
    }

    private static string FunctionKey(int cell, string id) => FormattableString.Invariant($"{cell} {id}");

    // Once it has seen the hidden inputs, the worker may only choose among these.
    private static string? Announce(HandedIn? notes) =>
        notes?.Candidates is [_, ..] divisions
            ? ResponseJson.Write(new Response.Divided(new Response.Blank(), divisions))
            : null;

    private static string Describe(Exception error) =>
        error switch
        {
            CellStoppedException => error.Message,
            _ when IGuardException.In(error) is TooDeepException =>
                "overflowed the stack. Look for a function that calls itself without end.",
            OutOfMemoryException =>
                "asked for more memory than is allowed. Look for a huge array, or a list that grows for ever.",
            NotImplementedException => "still has a ToDo in it.",
            MarkovException => $"stopped with an error: {error.Message}",
            _ => $"stopped with {error.GetType().Name}: {error.Message}",
        };

    private string? Attempt(JsonNode request)
    {
        try
        {
            console.StartCell();
            cell = (int)request["cell"]!;
            if ((string?)request["try"] is { } id)
            {
                var (function, notes) = functions[FunctionKey(cell, id)];
                notes?.Resume();
                var breach = SolverBan.FromJson(request["ban"])?.Breach(function);
                Send(id, breach ?? AnswerSource.Annotate(notes, Try(function, request["inputs"]!.AsArray())));
                return null;
            }

            var type = host.Load(Convert.FromBase64String((string)request["image"]!), cell);
            if ((bool)request["skip"]!)
            {
                CellHost.Skip(type, slots);
            }
            else
            {
                CellHost.Run(type, slots);
            }

            return null;
        }
        catch (Exception error)
        {
            var text = Describe(error);
            return text[..Math.Min(text.Length, LongestError)];
        }
    }

    // One input at a time, so that an exception loses only that input. The grader keeps the time.
    private static Response Try(Delegate function, JsonArray inputs)
    {
        Response[] trials =
        [
            .. inputs.Select(input =>
                FunctionTrial.Run(function, [InputJson.ReadList(input!)], Timeout.InfiniteTimeSpan)
            ),
        ];
        return trials.FirstOrDefault(trial => trial is not Response.Calls)
            ?? new Response.Calls([.. trials.SelectMany(trial => ((Response.Calls)trial).Results)]);
    }

    private void Send(string id, Response response)
    {
        var json = ResponseJson.Write(response);
        if (json.Length > LongestAnswer)
        {
            json = ResponseJson.Write(new Response.Unusable("Your answer is far longer than any question needs."));
        }

        channel.Send(new() { ["answer"] = id, ["response"] = json });
    }
}
