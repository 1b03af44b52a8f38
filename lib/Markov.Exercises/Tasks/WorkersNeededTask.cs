namespace Markov.Exercises;

internal static class WorkersNeededTask
{
    public static Question Write() =>
        AskFunction(
                "server/workers-needed",
                "How many workers are needed",
                (double arrivalRate, double serviceRate, double target) =>
                    Fewest(arrivalRate, serviceRate, queue => queue.MeanTimeInSystem.ToDouble() <= target),
                () => [(0.35, 0.5, 10.0), (0.35, 0.5, 5.0), (1.05, 0.5, 2.5), (9.7, 0.5, 2.1), (2.0, 1.0, 1.2)]
            )
            .WrongFunction(
                (double arrivalRate, double serviceRate, double target) =>
                    Fewest(arrivalRate, serviceRate, queue => queue.MeanTimeInQueue.ToDouble() <= target),
                "That compares the wait with the target. The response time includes the service."
            )
            .Hints(
                "Try one worker, then two, and so on.",
                "Loop while `Queues.MMc(arrivalRate, serviceRate, c).MeanTimeInSystem > target`."
            )
            .Solution(() =>
                [
                    "Each extra worker shortens the mean response, which tends to one mean service "
                        + "time. So counting upwards finds the fewest, and stops.",
                ]
            )
            .Code(
                """
                int WorkersNeeded(double arrivalRate, double serviceRate, double target)
                {
                    var c = 1;
                    while (Queues.MMc(arrivalRate, serviceRate, c).MeanTimeInSystem > target)
                    {
                        c++;
                    }
                    return c;
                }
                """
            );

    private static int Fewest(double arrivalRate, double serviceRate, Func<QueueModel<double>, bool> isEnough) =>
        Enumerable.Range(1, 100).First(workers => isEnough(Queues.MMc(arrivalRate, serviceRate, workers)));
}
