// Generated from the OpenAPI document by `npm run openapi`. Do not edit.
export interface paths {
    "/v1/requesters": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * List the requesters
         * @description Roles: operator.
         *
         *     Staff: viewer, coordinator, finance, admin.
         */
        get: operations["listRequesters"];
        put?: never;
        /**
         * Add a requester
         * @description Where sign-up is open, anyone may call this, with no key, `email` or `externalId`.
         *
         *     Roles: operator.
         *
         *     Staff: coordinator, admin.
         */
        post: operations["createRequester"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/requesters/{id}": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * Read a requester
         * @description Roles: operator.
         *
         *     Staff: viewer, coordinator, finance, admin.
         */
        get: operations["getRequester"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        /**
         * Rename or suspend a requester
         * @description A suspended party can read, withdraw and revoke, and keeps what it earned. It posts nothing, and its open tasks and offers are left out of the solve. Only an admin changes `email` and `externalId`.
         *
         *     Roles: operator.
         *
         *     Staff: coordinator, admin.
         */
        patch: operations["changeRequester"];
        trace?: never;
    };
    "/v1/requesters/{id}/keys": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * List a requester's keys
         * @description Roles: operator, requester.
         *
         *     Staff: coordinator, admin.
         */
        get: operations["listRequesterKeys"];
        put?: never;
        /**
         * Give a requester one more key
         * @description The other keys stay valid. One that she makes with the key of a sign-in ends with that key.
         *
         *     Roles: operator, requester.
         *
         *     Staff: admin.
         */
        post: operations["createRequesterKey"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/workers": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * List the workers
         * @description Roles: operator.
         *
         *     Staff: viewer, coordinator, finance, admin.
         */
        get: operations["listWorkers"];
        put?: never;
        /**
         * Add a worker
         * @description Where sign-up is open, anyone may call this, with no key, `email` or `externalId`.
         *
         *     Roles: operator.
         *
         *     Staff: coordinator, admin.
         */
        post: operations["createWorker"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/workers/{id}": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * Read a worker
         * @description Roles: operator.
         *
         *     Staff: viewer, coordinator, finance, admin.
         */
        get: operations["getWorker"];
        put?: never;
        post?: never;
        /**
         * Erase a worker's name, address, keys and locations
         * @description She must have no balance, no pending payout, and no round that may still pay her. Her open offers are withdrawn. The ledger, and her readings' times and values, stay.
         *
         *     Roles: operator, worker.
         *
         *     Staff: admin.
         */
        delete: operations["eraseWorker"];
        options?: never;
        head?: never;
        /**
         * Rename or suspend a worker
         * @description A suspended party can read, withdraw and revoke, and keeps what it earned. It posts nothing, and its open tasks and offers are left out of the solve. Only an admin changes `email` and `externalId`.
         *
         *     Roles: operator.
         *
         *     Staff: coordinator, admin.
         */
        patch: operations["changeWorker"];
        trace?: never;
    };
    "/v1/workers/{id}/keys": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * List a worker's keys
         * @description Roles: operator, worker.
         *
         *     Staff: coordinator, admin.
         */
        get: operations["listWorkerKeys"];
        put?: never;
        /**
         * Give a worker one more key
         * @description The other keys stay valid. One that she makes with the key of a sign-in ends with that key.
         *
         *     Roles: operator, worker.
         *
         *     Staff: admin.
         */
        post: operations["createWorkerKey"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/me": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * Tell whose key this is, what is stored about her, and her balance
         * @description Roles: operator, requester, worker.
         *
         *     Staff: viewer, coordinator, finance, admin.
         */
        get: operations["getMe"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        /**
         * Change your name, your language, or whether you get notices by mail
         * @description Roles: operator, requester, worker.
         *
         *     Staff: viewer, coordinator, finance, admin.
         */
        patch: operations["changeMe"];
        trace?: never;
    };
    "/v1/staff": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * List the staff
         * @description Roles: operator.
         *
         *     Staff: admin.
         */
        get: operations["listStaff"];
        put?: never;
        /**
         * Add a member of staff
         * @description Roles: operator.
         *
         *     Staff: admin.
         */
        post: operations["createStaff"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/staff/{id}": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * Read a member of staff
         * @description Roles: operator.
         *
         *     Staff: admin.
         */
        get: operations["getStaff"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        /**
         * Change or suspend a member of staff
         * @description A new role holds from her next request. The last admin cannot be removed.
         *
         *     Roles: operator.
         *
         *     Staff: admin.
         */
        patch: operations["changeStaff"];
        trace?: never;
    };
    "/v1/staff/{id}/keys": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * List a member of staff's keys
         * @description Roles: operator.
         *
         *     Staff: admin.
         */
        get: operations["listStaffKeys"];
        put?: never;
        /**
         * Give a member of staff one more key
         * @description The other keys stay valid. One that she makes with the key of a sign-in ends with that key.
         *
         *     Roles: operator.
         *
         *     Staff: admin.
         */
        post: operations["createStaffKey"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/workers/import": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Add or update workers from a spreadsheet
         * @description A CSV file or a workbook of up to 100,000 rows, with `email` or `externalId` or both, and usually a name. A row matches by `externalId`, else by `email`. A bad row blocks no other, and no row undoes a worker's own change or her erasure. Nobody gets a key.
         *
         *     Roles: operator.
         *
         *     Staff: coordinator, admin.
         */
        post: operations["importWorkers"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/sign-in-links": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Mail a sign-in link for each role that has this address
         * @description The answer is the same whether or not the address is known. An address gets at most 5 in 15 minutes.
         *
         *     Needs no key.
         */
        post: operations["askForSignInLinks"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/sign-ins": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Spend a link's token, and get a key
         * @description The key lasts 90 days. At the limit of keys, the oldest such key is revoked. For 15 minutes, a repeat with the same `Idempotency-Key` gets the same key, so choose that at random.
         *
         *     Needs no key.
         */
        post: operations["signIn"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/me/sign-in": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        post?: never;
        /**
         * Sign out
         * @description If a sign-in gave the key of this request, it is revoked, with the keys that were made with it. Any other key stays valid. Devices and webhooks go on.
         *
         *     Roles: operator, requester, worker.
         *
         *     Staff: viewer, coordinator, finance, admin.
         */
        delete: operations["signOut"];
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/me/address-links": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Add or change your address, by a link that is mailed to it
         * @description The address is yours once the token is spent with `POST /v1/sign-ins`.
         *
         *     Roles: operator, requester, worker.
         *
         *     Staff: viewer, coordinator, finance, admin.
         */
        post: operations["askForNewAddress"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/unsubscribe": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Stop notices by mail, with the token of an unsubscribe link
         * @description This is the one-click address of RFC 8058.
         *
         *     Needs no key.
         */
        post: operations["unsubscribe"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/staff/{id}/invitations": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Mail a member of staff a sign-in link that lasts 7 days
         * @description Roles: operator.
         *
         *     Staff: admin.
         */
        post: operations["inviteStaff"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/staff/{id}/sign-in-links": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Make a sign-in link to hand to a member of staff, without mail
         * @description It works once, for 7 days.
         *
         *     Roles: operator.
         *
         *     Staff: admin.
         */
        post: operations["createStaffSignInLink"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/requesters/{id}/invitations": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Mail a requester a sign-in link that lasts 7 days
         * @description Roles: operator.
         *
         *     Staff: coordinator, admin.
         */
        post: operations["inviteRequester"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/requesters/{id}/sign-in-links": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Make a sign-in link to hand to a requester, without mail
         * @description It works once, for 7 days.
         *
         *     Roles: operator.
         *
         *     Staff: admin.
         */
        post: operations["createRequesterSignInLink"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/workers/{id}/invitations": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Mail a worker a sign-in link that lasts 7 days
         * @description Roles: operator.
         *
         *     Staff: coordinator, admin.
         */
        post: operations["inviteWorker"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/workers/{id}/sign-in-links": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Make a sign-in link to hand to a worker, without mail
         * @description It works once, for 7 days.
         *
         *     Roles: operator.
         *
         *     Staff: admin.
         */
        post: operations["createWorkerSignInLink"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/mails": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * Read the mail queue, and what failed
         * @description A mail has `failed` if the server refused it for good, and is `dropped` if it stopped mattering before it could be sent. It is kept for 30 days.
         *
         *     Roles: operator.
         *
         *     Staff: coordinator, admin.
         */
        get: operations["listMails"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/mails/{id}/retry": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Try a failed mail again
         * @description Roles: operator.
         *
         *     Staff: coordinator, admin.
         */
        post: operations["retryMail"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/mail-queue": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * See whether mail goes out, and how much waits
         * @description Roles: operator.
         *
         *     Staff: coordinator, admin.
         */
        get: operations["getMailQueue"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/mail-queue/retry": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Try every failed and waiting mail now
         * @description Roles: operator.
         *
         *     Staff: coordinator, admin.
         */
        post: operations["retryAllMails"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/deposits": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Record money that arrived for a requester
         * @description Roles: operator.
         *
         *     Staff: finance, admin.
         */
        post: operations["recordDeposit"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/transfers": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * Read the ledger
         * @description A party sees what entered or left its balance, its tasks' holds and its payouts.
         *
         *     Roles: operator, requester, worker.
         *
         *     Staff: viewer, coordinator, finance, admin.
         */
        get: operations["listTransfers"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/transfers/{id}": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * Read a transfer
         * @description Roles: operator, requester, worker.
         *
         *     Staff: viewer, coordinator, finance, admin.
         */
        get: operations["getTransfer"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/rounds": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * List the rounds
         * @description Roles: operator, requester, worker.
         *
         *     Staff: viewer, coordinator, finance, admin.
         */
        get: operations["listRounds"];
        put?: never;
        /**
         * Open a round
         * @description Roles: operator.
         *
         *     Staff: coordinator, admin.
         */
        post: operations["createRound"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/rounds/{id}": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * Read a round
         * @description Roles: operator, requester, worker.
         *
         *     Staff: viewer, coordinator, finance, admin.
         */
        get: operations["getRound"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        /**
         * Change a round
         * @description Any field while it is open; after that only a later `sensingEndsAt`, and `settleAt`. A `settleAt` that would fall before `uploadBy` moves along with the window.
         *
         *     Roles: operator.
         *
         *     Staff: coordinator, admin.
         */
        patch: operations["changeRound"];
        trace?: never;
    };
    "/v1/rounds/{id}/solve": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Close a round to tasks and offers, and make its plans
         * @description A repeat changes nothing. If the solve fails, the round is `open` again, with a `lastError`.
         *
         *     Roles: operator.
         *
         *     Staff: coordinator, admin.
         */
        post: operations["solveRound"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/rounds/{id}/settle": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Close a round to uploads, and pay by delivered time
         * @description A repeat changes nothing.
         *
         *     Roles: operator.
         *
         *     Staff: coordinator, admin.
         */
        post: operations["settleRound"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/rounds/{id}/cancel": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Cancel a round that has no plans yet, and free every hold
         * @description Its tasks and offers become `withdrawn`. A repeat changes nothing.
         *
         *     Roles: operator.
         *
         *     Staff: coordinator, admin.
         */
        post: operations["cancelRound"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/rounds/{id}/tasks": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * List a round's tasks
         * @description A withdrawn task is listed only for its owner and operators.
         *
         *     Roles: operator, requester, worker.
         *
         *     Staff: viewer, coordinator, finance, admin.
         */
        get: operations["listRoundTasks"];
        put?: never;
        /**
         * Post a task, and hold its budget
         * @description It needs `maxRateCentsPerHour`, `valueCents` or both. With no value it buys as many hours as the budget allows; with one, the solver chooses the fee, unless `fixedFee` is set.
         *
         *     Roles: requester.
         */
        post: operations["postTask"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/tasks": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * List one's own tasks
         * @description A worker gets those on which she has a plan, and an operator all.
         *
         *     Roles: operator, requester, worker.
         *
         *     Staff: viewer, coordinator, finance, admin.
         */
        get: operations["listTasks"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/tasks/{id}": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * Read a task
         * @description Roles: operator, requester, worker.
         *
         *     Staff: viewer, coordinator, finance, admin.
         */
        get: operations["getTask"];
        put?: never;
        post?: never;
        /**
         * Withdraw a task while its round is open, and free its hold
         * @description Roles: operator, requester.
         *
         *     Staff: admin.
         */
        delete: operations["withdrawTask"];
        options?: never;
        head?: never;
        /**
         * Change a task while its round is open
         * @description The hold follows the budget. Null clears an optional field. `repeat` alone can also be changed later.
         *
         *     Roles: operator, requester.
         *
         *     Staff: admin.
         */
        patch: operations["changeTask"];
        trace?: never;
    };
    "/v1/rounds/{id}/offers": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * List a round's offers
         * @description A worker gets her own.
         *
         *     Roles: operator, worker.
         *
         *     Staff: viewer, coordinator, finance, admin.
         */
        get: operations["listOffers"];
        put?: never;
        /**
         * Offer to sense, at an hourly cost
         * @description A worker may make several offers in a round if their `sensors` do not overlap.
         *
         *     Roles: worker.
         */
        post: operations["postOffer"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/offers/{id}": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * Read an offer, with its plans or why it got none
         * @description Roles: operator, worker.
         *
         *     Staff: viewer, coordinator, finance, admin.
         */
        get: operations["getOffer"];
        put?: never;
        post?: never;
        /**
         * Withdraw an offer while its round is open
         * @description Roles: operator, worker.
         *
         *     Staff: admin.
         */
        delete: operations["withdrawOffer"];
        options?: never;
        head?: never;
        /**
         * Change an offer while its round is open
         * @description Null clears an optional field. `repeat` and `deviceId` can also be changed later.
         *
         *     Roles: operator, worker.
         *
         *     Staff: admin.
         */
        patch: operations["changeOffer"];
        trace?: never;
    };
    "/v1/rounds/{id}/quotes": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Ask what a draft task would get, or what some sensing time would cost
         * @description Nothing is stored or held, and later tasks and offers may change the result. A quote that would rest on one worker is `withheld`, since it would show her offer.
         *
         *     Roles: requester.
         */
        post: operations["quoteTask"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/plans": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * List plans
         * @description A worker gets her own, and a requester those of her tasks.
         *
         *     Roles: operator, requester, worker.
         *
         *     Staff: viewer, coordinator, finance, admin.
         */
        get: operations["listPlans"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/plans/{id}": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * Read a plan
         * @description Roles: operator, requester, worker.
         *
         *     Staff: viewer, coordinator, finance, admin.
         */
        get: operations["getPlan"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/workers/{id}/record": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * Read what a worker was planned for, delivered and missed
         * @description Roles: operator, worker.
         *
         *     Staff: viewer, coordinator, finance, admin.
         */
        get: operations["getWorkerRecord"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/work-shares": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * Read how evenly planned time fell on everyone who offered
         * @description Roles: operator.
         *
         *     Staff: viewer, coordinator, finance, admin.
         */
        get: operations["getWorkShares"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/plans/{id}/accept": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Accept a plan, so that it does not lapse
         * @description For a worker who will start late, or upload later. A repeat changes nothing.
         *
         *     Roles: worker.
         */
        post: operations["acceptPlan"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/plans/{id}/decline": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Give up the rest of a plan
         * @description She keeps what she has uploaded, and the plan takes no more readings. The rest goes, at the same pay per second, to idle offers whose cost that covers: the cheapest first, or in an auction the earliest.
         *
         *     Roles: worker.
         */
        post: operations["declinePlan"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/disputes/{id}/resolve": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Uphold or reject a dispute
         * @description Upholding voids the disputed readings: they earn nothing, leave the task's results, and stay as evidence. A ruling is final.
         *
         *     Roles: operator.
         *
         *     Staff: coordinator, admin.
         */
        post: operations["resolveDispute"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/plans/{id}/readings": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * List or export a plan's readings
         * @description For its worker and the task's owner. A voided or excluded plan keeps them as evidence.
         *
         *     Roles: operator, requester, worker.
         *
         *     Staff: viewer, coordinator, finance, admin.
         */
        get: operations["listPlanReadings"];
        put?: never;
        /**
         * Upload readings
         * @description Up to 100,000 rows and 20 MB, also when unpacked. The answer comes once the rows are on disk. One bad row never blocks the others, and sending a row again does no harm.
         *
         *     Roles: worker.
         */
        post: operations["uploadReadings"];
        /**
         * Remove readings
         * @description All of them, or those between two times. The plan must be active, its round sensing, and no dispute of it open or upheld.
         *
         *     Roles: worker, operator.
         *
         *     Staff: admin.
         */
        delete: operations["removeReadings"];
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/devices": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * List devices
         * @description A worker gets her own.
         *
         *     Roles: operator, worker.
         *
         *     Staff: viewer, coordinator, finance, admin.
         */
        get: operations["listDevices"];
        put?: never;
        /**
         * Add a device, and get its token
         * @description The token can only push readings. Name the device in an offer's `deviceId`.
         *
         *     Roles: operator, worker.
         *
         *     Staff: admin.
         */
        post: operations["addDevice"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/devices/{id}": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * Read a device, with its last push and problem
         * @description Roles: operator, worker.
         *
         *     Staff: viewer, coordinator, finance, admin.
         */
        get: operations["getDevice"];
        put?: never;
        post?: never;
        /**
         * Remove a device
         * @description Its token stops working, and its offers lose their `deviceId`. Readings stay.
         *
         *     Roles: operator, worker.
         *
         *     Staff: admin.
         */
        delete: operations["removeDevice"];
        options?: never;
        head?: never;
        /**
         * Change a device
         * @description Null clears `model`, `location` or `fields`.
         *
         *     Roles: operator, worker.
         *
         *     Staff: admin.
         */
        patch: operations["changeDevice"];
        trace?: never;
    };
    "/v1/devices/{id}/token": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Replace a device's token
         * @description For one that is lost, or known to others. The old one stops working.
         *
         *     Roles: operator, worker.
         *
         *     Staff: admin.
         */
        post: operations["replaceDeviceToken"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/ingest": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Push readings from a device
         * @description A flat object of quantities, a list of them, or a message of Sensor.Community, The Things Stack, PurpleAir and other makes. Each quantity goes to the active plan that asks for it.
         *
         *     Needs a device's token.
         */
        post: operations["pushReadings"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/ingest/{token}": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Push readings from a device that can send no header
         * @description A proxy in front must keep this path out of its logs.
         *
         *     Needs a device's token.
         */
        post: operations["pushReadingsByPath"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/stations": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * List stations
         * @description A requester gets her own.
         *
         *     Roles: requester, operator.
         *
         *     Staff: viewer, coordinator, finance, admin.
         */
        get: operations["listStations"];
        put?: never;
        /**
         * Add a station
         * @description A trusted instrument at a fixed place. Those near it are corrected against it.
         *
         *     Roles: requester, operator.
         *
         *     Staff: admin.
         */
        post: operations["addStation"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/stations/{id}": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * Read a station
         * @description Roles: requester, operator.
         *
         *     Staff: viewer, coordinator, finance, admin.
         */
        get: operations["getStation"];
        put?: never;
        post?: never;
        /**
         * Remove a station and its readings
         * @description Instruments are then fitted again without it.
         *
         *     Roles: requester, operator.
         *
         *     Staff: admin.
         */
        delete: operations["removeStation"];
        options?: never;
        head?: never;
        /**
         * Change a station
         * @description The change holds for its past readings too. For one that has moved, add another.
         *
         *     Roles: requester, operator.
         *
         *     Staff: admin.
         */
        patch: operations["changeStation"];
        trace?: never;
    };
    "/v1/stations/{id}/readings": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * List or export a station's readings
         * @description Roles: requester, operator.
         *
         *     Staff: viewer, coordinator, finance, admin.
         */
        get: operations["listStationReadings"];
        put?: never;
        /**
         * Upload a station's readings
         * @description It takes whatever a plan's upload does. Positions in the file are not kept.
         *
         *     Roles: requester, operator.
         *
         *     Staff: admin.
         */
        post: operations["uploadStationReadings"];
        /**
         * Remove a station's readings
         * @description All of them, or those between two times.
         *
         *     Roles: requester, operator.
         *
         *     Staff: admin.
         */
        delete: operations["removeStationReadings"];
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/instruments": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * List instruments, with their corrections
         * @description An instrument is a device, or else a worker's uploads for one sensor.
         *
         *     Roles: requester, operator.
         *
         *     Staff: viewer, coordinator, finance, admin.
         */
        get: operations["listInstruments"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/instruments/{id}": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * Read an instrument
         * @description Roles: requester, operator.
         *
         *     Staff: viewer, coordinator, finance, admin.
         */
        get: operations["getInstrument"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/instruments/{id}/scatter": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * Read an instrument's hourly means beside those of the stations that it stood near
         * @description They are the hours of its `comparison`, and so as of the latest fit.
         *
         *     Roles: requester, operator.
         *
         *     Staff: coordinator, admin.
         */
        get: operations["getInstrumentScatter"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/calibrations": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Fit a sensor's instruments now
         * @description It answers when results show the fit. A job does the same after a settlement, an exclusion or a station's upload.
         *
         *     Roles: requester, operator.
         *
         *     Staff: coordinator, admin.
         */
        post: operations["calibrate"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/instruments/{id}/correction": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        /**
         * Correct an instrument by hand
         * @description As from a laboratory or a calibrator. It comes before any fit.
         *
         *     Roles: requester, operator.
         *
         *     Staff: admin.
         */
        put: operations["setCorrection"];
        post?: never;
        /**
         * Take a manual correction away
         * @description Roles: requester, operator.
         *
         *     Staff: admin.
         */
        delete: operations["removeCorrection"];
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/stations/{id}/results": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * Read a station's figures, by period
         * @description They are worked out as those of `GET /v1/results` are.
         *
         *     Roles: requester, operator.
         *
         *     Staff: viewer, coordinator, finance, admin.
         */
        get: operations["getStationResults"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/workers/{id}/new-phone": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Say that a worker has a new phone
         * @description Her uploads are then a new instrument, which does not get the old one's correction. Plans that have readings already stay with the old phone.
         *
         *     Roles: worker, operator.
         *
         *     Staff: coordinator, admin.
         */
        post: operations["startNewPhone"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/tasks/{id}/results": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * Read a task's results
         * @description Statistics, a time series, a grid and the coverage, over the readings so far. For a unit in decibels, means are energy means. Voided and excluded plans are left out. Values are corrected for their instruments, unless `values=raw`.
         *
         *     Roles: requester, operator.
         *
         *     Staff: viewer, coordinator, finance, admin.
         */
        get: operations["getResults"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/tasks/{id}/readings": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * List or export a task's readings
         * @description Voided and excluded plans are left out.
         *
         *     Roles: requester, operator.
         *
         *     Staff: viewer, coordinator, finance, admin.
         */
        get: operations["listTaskReadings"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/results": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * Read results across rounds, by series, cell or instrument and by period
         * @description Figures are corrected for their instruments, unless `values=raw`. A requester gets her own tasks, and an operator all. Open rounds count too. Voided and excluded plans are left out. By cell or with a `bbox`, viewers and finance get only what a publication could show. So does everyone, from rounds whose positions have expired.
         *
         *     Roles: requester, operator.
         *
         *     Staff: viewer, coordinator, finance, admin.
         */
        get: operations["listResults"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/publications": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * List publications
         * @description Roles: requester, operator.
         *
         *     Staff: viewer, coordinator, finance, admin.
         */
        get: operations["listPublications"];
        put?: never;
        /**
         * Publish results at a link that anyone can open
         * @description A requester's covers her own tasks, and an operator's everyone's.
         *
         *     Roles: requester, operator.
         *
         *     Staff: coordinator, admin.
         */
        post: operations["createPublication"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/publications/preview": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * See what a publication would withhold, and what would pass
         * @description It stores nothing. Readings whose positions have expired are not counted as withheld.
         *
         *     Roles: requester, operator.
         *
         *     Staff: coordinator, admin.
         */
        post: operations["previewPublication"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/publications/{id}/editions": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Publish anew, at the same link
         * @description Every figure is worked out afresh, so exclusions show at once. A reader who kept the edition before can subtract the two, and may so learn one person's figures.
         *
         *     Roles: requester, operator.
         *
         *     Staff: coordinator, admin.
         */
        post: operations["publishAnew"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/publications/{id}": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * Read a publication, and whether it is out of date
         * @description Roles: requester, operator.
         *
         *     Staff: viewer, coordinator, finance, admin.
         */
        get: operations["getPublication"];
        put?: never;
        post?: never;
        /**
         * Take a publication down
         * @description Roles: requester, operator.
         *
         *     Staff: coordinator, admin.
         */
        delete: operations["deletePublication"];
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/open/{id}": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * Read published results
         * @description For anyone, from any origin. It gives the latest edition.
         *
         *     Needs no key.
         */
        get: operations["getOpenResults"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/flags": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * List flags
         * @description A worker gets those of her plans, and a requester those of her tasks.
         *
         *     Roles: operator, requester, worker.
         *
         *     Staff: viewer, coordinator, finance, admin.
         */
        get: operations["listFlags"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/flags/{id}": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * Read a flag
         * @description Roles: operator, requester, worker.
         *
         *     Staff: viewer, coordinator, finance, admin.
         */
        get: operations["getFlag"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        /**
         * Put a flag's stretches back into the figures, or leave them out again
         * @description At any time, also after settlement. No money moves.
         *
         *     Roles: requester, operator.
         *
         *     Staff: coordinator, admin.
         */
        patch: operations["changeFlag"];
        trace?: never;
    };
    "/v1/plans/{id}/quality": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * Read a plan's flags
         * @description Readings that are new since the last check are checked first. Flags move no money: for that, open a dispute.
         *
         *     Roles: requester, operator.
         *
         *     Staff: viewer, coordinator, finance, admin.
         */
        get: operations["getPlanQuality"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/rounds/{id}/flags": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * List a round's flagged plans
         * @description A requester gets those of her tasks. Plans with new readings are checked first.
         *
         *     Roles: requester, operator.
         *
         *     Staff: viewer, coordinator, finance, admin.
         */
        get: operations["listRoundFlags"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/plans/{id}/exclusion": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Take a plan, or a stretch of it, out of all results
         * @description At any time, also after settlement. No money moves, and the readings are kept. A stretch is listed by GET /v1/exclusions, and does not set `excludedAt`.
         *
         *     Roles: operator, requester.
         *
         *     Staff: coordinator, admin.
         */
        post: operations["excludePlan"];
        /**
         * Put an excluded plan back into the results, with all its excluded stretches
         * @description Roles: operator, requester.
         *
         *     Staff: coordinator, admin.
         */
        delete: operations["restorePlan"];
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/instruments/{id}/exclusion": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Take an instrument's readings, or a stretch of them, out of all results
         * @description At any time, also after settlement. No money moves, and the readings are kept. With no `until`, it holds for the instrument's later plans too.
         *
         *     Roles: operator, requester.
         *
         *     Staff: coordinator, admin.
         */
        post: operations["excludeInstrument"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/exclusions": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * List the excluded stretches of plans and instruments
         * @description A plan that is excluded as a whole says so itself, in `excludedAt`.
         *
         *     Roles: operator, requester, worker.
         *
         *     Staff: viewer, coordinator, finance, admin.
         */
        get: operations["listExclusions"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/exclusions/{id}": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        post?: never;
        /**
         * Put an excluded stretch back into the results
         * @description Roles: operator, requester.
         *
         *     Staff: coordinator, admin.
         */
        delete: operations["deleteExclusion"];
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/plans/{id}/disputes": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Dispute a plan's readings, or a stretch of them, before its round settles
         * @description While it is open, the round waits up to its `reviewSeconds` past `settleAt`. After that the worker is paid.
         *
         *     Roles: operator, requester.
         *
         *     Staff: coordinator, admin.
         */
        post: operations["openDispute"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/disputes": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * List disputes
         * @description A worker gets those of her plans, and a requester those of her tasks.
         *
         *     Roles: operator, requester, worker.
         *
         *     Staff: viewer, coordinator, finance, admin.
         */
        get: operations["listDisputes"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/disputes/{id}": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * Read a dispute
         * @description Roles: operator, requester, worker.
         *
         *     Staff: viewer, coordinator, finance, admin.
         */
        get: operations["getDispute"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/disputes/{id}/answer": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Answer an open dispute, once
         * @description Roles: worker.
         */
        post: operations["answerDispute"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/rounds/{id}/settlement": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * Read a settled round's sums, and each task's
         * @description Roles: operator.
         *
         *     Staff: viewer, coordinator, finance, admin.
         */
        get: operations["getSettlement"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/rounds/{id}/payments": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * List a round's pay, planned and paid
         * @description A worker gets her own, and a requester those of her tasks.
         *
         *     Roles: operator, requester, worker.
         *
         *     Staff: viewer, coordinator, finance, admin.
         */
        get: operations["listPayments"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/rounds/{id}/bonuses": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * List a round's bonuses, planned and paid
         * @description A party gets its own. The bonus of a requester or of an idle worker has no plan.
         *
         *     Roles: operator, requester, worker.
         *
         *     Staff: viewer, coordinator, finance, admin.
         */
        get: operations["listBonuses"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/plans/{id}/statement": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * Show how a plan's pay is worked out
         * @description Roles: operator, worker.
         *
         *     Staff: viewer, coordinator, finance, admin.
         */
        get: operations["getPlanStatement"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/rounds/{id}/market": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * Read the market that a round solved
         * @description In cents and hours, with each offer as a worker. The same `solverVersion` gives the same outcome from it again, unless it is `redacted`, as it is for viewers and finance.
         *
         *     Roles: operator.
         *
         *     Staff: viewer, coordinator, finance, admin.
         */
        get: operations["getMarket"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/rounds/{id}/outcome": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * Read a round's outcome, before rounding to cents
         * @description Roles: operator.
         *
         *     Staff: viewer, coordinator, finance, admin.
         */
        get: operations["getOutcome"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/rounds/{id}/comparison": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * Solve a round's market under every mechanism
         * @description Nothing is stored. `mlmf` ignores a pinned delta.
         *
         *     Roles: operator.
         *
         *     Staff: viewer, coordinator, finance, admin.
         */
        get: operations["getComparison"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/simulations": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Solve any market, and store nothing
         * @description Roles: operator.
         *
         *     Staff: viewer, coordinator, finance, admin.
         */
        post: operations["simulate"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/deployment": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * Read the deployment's public settings
         * @description Needs no key.
         */
        get: operations["getDeployment"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/rounds/{id}/progress": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * Sum a round's planned and delivered time, as it is now
         * @description A requester gets the sums of her own tasks.
         *
         *     Roles: operator, requester.
         *
         *     Staff: viewer, coordinator, finance, admin.
         */
        get: operations["getProgress"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/rounds/{id}/map": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * Place a round's tasks and offers on a map
         * @description The box narrows the offers. Viewers and finance get no offers. Every task that has an area is listed.
         *
         *     Roles: operator.
         *
         *     Staff: viewer, coordinator, finance, admin.
         */
        get: operations["getRoundMap"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/rounds/{id}/gains": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * Set each party's gain against the reference
         * @description Roles: operator.
         *
         *     Staff: viewer, coordinator, finance, admin.
         */
        get: operations["getGains"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/workers/{id}/payee": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * Read where a worker is paid
         * @description Roles: operator, worker.
         *
         *     Staff: finance, admin.
         */
        get: operations["getWorkerPayee"];
        /**
         * Say where a worker is paid
         * @description From then on, only the file of a batch shows the account in full.
         *
         *     Roles: operator, worker.
         *
         *     Staff: finance, admin.
         */
        put: operations["setWorkerPayee"];
        post?: never;
        /**
         * Remove a worker's payee details
         * @description Payouts that are batched or marked keep their copy.
         *
         *     Roles: operator, worker.
         *
         *     Staff: finance, admin.
         */
        delete: operations["removeWorkerPayee"];
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/requesters/{id}/payee": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * Read where a requester is paid
         * @description Roles: operator, requester.
         *
         *     Staff: finance, admin.
         */
        get: operations["getRequesterPayee"];
        /**
         * Say where a requester is paid
         * @description From then on, only the file of a batch shows the account in full.
         *
         *     Roles: operator, requester.
         *
         *     Staff: finance, admin.
         */
        put: operations["setRequesterPayee"];
        post?: never;
        /**
         * Remove a requester's payee details
         * @description Payouts that are batched or marked keep their copy.
         *
         *     Roles: operator, requester.
         *
         *     Staff: finance, admin.
         */
        delete: operations["removeRequesterPayee"];
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/payouts": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * List payouts
         * @description One that is in a batch has the status `batched`, and never `pending`.
         *
         *     Roles: operator, requester, worker.
         *
         *     Staff: viewer, coordinator, finance, admin.
         */
        get: operations["listPayouts"];
        put?: never;
        /**
         * Ask for money to be paid out
         * @description It leaves the balance at once, and returns if the payout fails.
         *
         *     Roles: operator, requester, worker.
         *
         *     Staff: finance, admin.
         */
        post: operations["requestPayout"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/payouts/{id}": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * Read a payout
         * @description Roles: operator, requester, worker.
         *
         *     Staff: viewer, coordinator, finance, admin.
         */
        get: operations["getPayout"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/payouts/{id}/paid": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Record that a payout was sent
         * @description Roles: operator.
         *
         *     Staff: finance, admin.
         */
        post: operations["markPayoutPaid"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/payouts/{id}/failed": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Record that a payout failed, and return its money
         * @description Roles: operator.
         *
         *     Staff: finance, admin.
         */
        post: operations["markPayoutFailed"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/adjustments": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * List adjustments, with their reasons
         * @description Roles: operator, requester, worker.
         *
         *     Staff: viewer, coordinator, finance, admin.
         */
        get: operations["listAdjustments"];
        put?: never;
        /**
         * Correct balances with a new transfer
         * @description Roles: operator.
         *
         *     Staff: finance, admin.
         */
        post: operations["recordAdjustment"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/statements": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * Read each party's statement for a period
         * @description A party gets its own, and an operator one for each requester and worker.
         *
         *     Roles: operator, requester, worker.
         *
         *     Staff: viewer, coordinator, finance, admin.
         */
        get: operations["listStatements"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/payout-batches": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * List batches of payouts
         * @description Roles: operator.
         *
         *     Staff: viewer, coordinator, finance, admin.
         */
        get: operations["listPayoutBatches"];
        put?: never;
        /**
         * Make a batch of payouts, or preview one
         * @description Pays out each worker's balance, where her payee has the batch's method. With `payoutIds`, it pays those pending payouts instead.
         *
         *     Roles: operator.
         *
         *     Staff: finance, admin.
         */
        post: operations["makePayoutBatch"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/payout-batches/{id}/paid": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Record that the bank paid a batch, with its exceptions
         * @description Roles: operator.
         *
         *     Staff: finance, admin.
         */
        post: operations["markPayoutBatchPaid"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/payout-batches/{id}/cancel": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Cancel a batch, and return its money to the balances
         * @description Roles: operator.
         *
         *     Staff: finance, admin.
         */
        post: operations["cancelPayoutBatch"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/payout-batches/{id}": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * Read a batch of payouts
         * @description Roles: operator.
         *
         *     Staff: viewer, coordinator, finance, admin.
         */
        get: operations["getPayoutBatch"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/payout-batches/{id}/file": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * Download a batch's file for the bank
         * @description ISO 20022 pain.001.001.09 for `sepa`, PayPal's Payouts file for `paypal`, and CSV for `other`. It is the same each time. From now on, cancelling needs `force`.
         *
         *     Roles: operator.
         *
         *     Staff: finance, admin.
         */
        get: operations["getPayoutBatchFile"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/schedules": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * List the schedules
         * @description Roles: operator, requester, worker.
         *
         *     Staff: viewer, coordinator, finance, admin.
         */
        get: operations["listSchedules"];
        put?: never;
        /**
         * Open round after round
         * @description Each round solves and settles by itself, and starts with the tasks and offers of the one before that have `repeat`. Rounds that fall into downtime are not opened later.
         *
         *     Roles: operator.
         *
         *     Staff: coordinator, admin.
         */
        post: operations["createSchedule"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/schedules/{id}": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * Read a schedule
         * @description `GET /v1/rounds?scheduleId=…` lists its rounds.
         *
         *     Roles: operator, requester, worker.
         *
         *     Staff: viewer, coordinator, finance, admin.
         */
        get: operations["getSchedule"];
        put?: never;
        post?: never;
        /**
         * Stop a schedule for good
         * @description The rounds that it has opened go on to their end. A repeat changes nothing.
         *
         *     Roles: operator.
         *
         *     Staff: coordinator, admin.
         */
        delete: operations["stopSchedule"];
        options?: never;
        head?: never;
        /**
         * Change a schedule, for the rounds that it has yet to open
         * @description Roles: operator.
         *
         *     Staff: coordinator, admin.
         */
        patch: operations["changeSchedule"];
        trace?: never;
    };
    "/v1/campaigns": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * List the campaigns
         * @description A requester gets her own. A worker gets the open ones, and those that she was invited to or joined.
         *
         *     Roles: operator, requester, worker.
         *
         *     Staff: viewer, coordinator, finance, admin.
         */
        get: operations["listCampaigns"];
        put?: never;
        /**
         * Draft a campaign, or forecast one
         * @description Nothing is planned or held until it is started. People can join a draft.
         *
         *     Roles: operator, requester.
         *
         *     Staff: admin.
         */
        post: operations["createCampaign"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/campaigns/{id}": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * Read a campaign
         * @description `GET /v1/rounds?campaignId=…` lists its rounds.
         *
         *     Roles: operator, requester, worker.
         *
         *     Staff: viewer, coordinator, finance, admin.
         */
        get: operations["getCampaign"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        /**
         * Change a campaign for the days that are not planned yet, or forecast that
         * @description Roles: operator, requester.
         *
         *     Staff: admin.
         */
        patch: operations["changeCampaign"];
        trace?: never;
    };
    "/v1/campaigns/{id}/start": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Start a campaign
         * @description It begins with its first day that has not begun. After `planAt`, that is planned at once.
         *
         *     Roles: operator.
         *
         *     Staff: coordinator, admin.
         */
        post: operations["startCampaign"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/campaigns/{id}/pause": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Pause a campaign
         * @description Days that are planned already go on.
         *
         *     Roles: operator, requester.
         *
         *     Staff: coordinator, admin.
         */
        post: operations["pauseCampaign"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/campaigns/{id}/resume": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Resume a paused campaign
         * @description It goes on from tomorrow.
         *
         *     Roles: operator.
         *
         *     Staff: coordinator, admin.
         */
        post: operations["resumeCampaign"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/campaigns/{id}/end": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * End a campaign for good
         * @description Days that are planned already go on.
         *
         *     Roles: operator, requester.
         *
         *     Staff: coordinator, admin.
         */
        post: operations["endCampaign"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/campaigns/{id}/members/{workerId}": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * Read a member, with her hours and pay
         * @description Roles: operator, worker.
         *
         *     Staff: viewer, coordinator, finance, admin.
         */
        get: operations["getMember"];
        /**
         * Join a campaign, or change your answer
         * @description It replaces her whole answer, from which her offer is made each day. Under a wage, a coordinator may enrol her.
         *
         *     Roles: operator, worker.
         *
         *     Staff: coordinator, admin.
         */
        put: operations["putMember"];
        post?: never;
        /**
         * Leave a campaign, or take somebody out of it
         * @description Her plans that have not begun are declined.
         *
         *     Roles: operator, worker.
         *
         *     Staff: coordinator, admin.
         */
        delete: operations["removeMember"];
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/campaigns/{id}/members/{workerId}/return": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Say that you are still in, after falling silent
         * @description Roles: worker.
         */
        post: operations["returnMember"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/campaigns/{id}/members": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * List a campaign's members, with their hours and pay
         * @description Its requester has their counts, in its status.
         *
         *     Roles: operator.
         *
         *     Staff: viewer, coordinator, finance, admin.
         */
        get: operations["listMembers"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/me/memberships": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * List your part in each campaign, with what you have earned there
         * @description Roles: worker.
         */
        get: operations["listMemberships"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/campaigns/{id}/invitations": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Invite workers to a campaign
         * @description Each may then see it and join. Her mail has a link to the page for that.
         *
         *     Roles: operator.
         *
         *     Staff: coordinator, admin.
         */
        post: operations["inviteMembers"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/campaigns/{id}/welcome": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Read a campaign with a mailed link's token, which is not spent
         * @description Needs no key.
         */
        post: operations["readWelcome"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/campaigns/{id}/messages": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * List a campaign's messages
         * @description A worker gets those that were sent to her.
         *
         *     Roles: operator, requester, worker.
         *
         *     Staff: viewer, coordinator, finance, admin.
         */
        get: operations["listMessages"];
        put?: never;
        /**
         * Write to the members in a state
         * @description It is mailed, and shown in their app. A campaign sends at most 5 in 24 hours.
         *
         *     Roles: operator, requester.
         *
         *     Staff: coordinator, admin.
         */
        post: operations["sendMessage"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/campaigns/{id}/publications": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * List a campaign's published results
         * @description Those whose `query` has its `campaignId`.
         *
         *     Roles: operator, requester, worker.
         *
         *     Staff: viewer, coordinator, finance, admin.
         */
        get: operations["listCampaignPublications"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/campaigns/{id}/status": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * Read a campaign's morning page: money, coverage, members and what needs a person
         * @description A requester sees counts, and no names.
         *
         *     Roles: operator, requester.
         *
         *     Staff: viewer, coordinator, finance, admin.
         */
        get: operations["getCampaignStatus"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/events": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * Read or follow events
         * @description A party sees its own events and the rounds' own; an operator sees all. With `Accept: text/event-stream` the answer is a stream, which starts after `Last-Event-ID` or `cursor`, or else at the first event. It has a heartbeat every 15 seconds. A key may have 10 streams open.
         *
         *     Roles: operator, requester, worker.
         *
         *     Staff: viewer, coordinator, finance, admin.
         */
        get: operations["listEvents"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/webhooks": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * List webhooks
         * @description Roles: operator, requester, worker.
         *
         *     Staff: viewer, coordinator, finance, admin.
         */
        get: operations["listWebhooks"];
        put?: never;
        /**
         * Have your events sent to an address
         * @description Each is a POST of `{type, timestamp, data}` with the event as `data`, signed by the Standard Webhooks spec. It is sent again unless a 2xx comes within 15 seconds. A party may have 5 webhooks.
         *
         *     Roles: operator, requester, worker.
         *
         *     Staff: viewer, coordinator, finance, admin.
         */
        post: operations["createWebhook"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/webhooks/{id}": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * Read a webhook
         * @description Roles: operator, requester, worker.
         *
         *     Staff: viewer, coordinator, finance, admin.
         */
        get: operations["getWebhook"];
        put?: never;
        post?: never;
        /**
         * Delete a webhook
         * @description Roles: operator, requester, worker.
         *
         *     Staff: viewer, coordinator, finance, admin.
         */
        delete: operations["deleteWebhook"];
        options?: never;
        head?: never;
        /**
         * Change, disable or enable a webhook
         * @description Once enabled again, it sends what was pending, but not the events of the time between.
         *
         *     Roles: operator, requester, worker.
         *
         *     Staff: viewer, coordinator, finance, admin.
         */
        patch: operations["changeWebhook"];
        trace?: never;
    };
    "/v1/webhooks/{id}/deliveries": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * Read a webhook's delivery log
         * @description A delivery is kept for 30 days.
         *
         *     Roles: operator, requester, worker.
         *
         *     Staff: viewer, coordinator, finance, admin.
         */
        get: operations["listDeliveries"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/deliveries/{id}/retry": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Send a delivery again
         * @description Roles: operator, requester, worker.
         *
         *     Staff: viewer, coordinator, finance, admin.
         */
        post: operations["retryDelivery"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/keys/{id}": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        post?: never;
        /**
         * Revoke a key
         * @description Only an admin revokes another's. The key of a sign-in takes along those that were made with it.
         *
         *     Roles: operator, requester, worker.
         *
         *     Staff: viewer, coordinator, finance, admin.
         */
        delete: operations["revokeKey"];
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/workers/{id}/export": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * Download everything that is stored about a worker
         * @description A zip with one CSV file for each kind of record.
         *
         *     Roles: operator, worker.
         *
         *     Staff: admin.
         */
        get: operations["exportWorker"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/metrics": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * Read the metrics, in Prometheus's text format
         * @description Roles: operator.
         *
         *     Staff: viewer, coordinator, finance, admin.
         */
        get: operations["getMetrics"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/healthz": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * Tell whether the process answers
         * @description Needs no key.
         */
        get: operations["getHealth"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/readyz": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * Tell whether the database answers too
         * @description Needs no key.
         */
        get: operations["getReadiness"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
}
export type webhooks = Record<string, never>;
export interface components {
    schemas: {
        AccountStatement: {
            participantId: string;
            /** @description One of `operator`, `requester`, `worker`. May gain values. */
            role: string;
            name: string;
            externalId: string | null;
            currency: string;
            since: string | null;
            until: string | null;
            openingBalanceCents: number;
            /** @description What each kind of transfer added to the balance; negative where it took. May gain kinds. */
            centsByKind: {
                deposit: number;
                hold: number;
                release: number;
                payment: number;
                bonus: number;
                adjustment: number;
                payout: number;
                payout_failed: number;
            };
            closingBalanceCents: number;
            openingHeldCents: number;
            /** @description What settlements took from the party's holds. */
            chargedCents: number;
            closingHeldCents: number;
            openingPendingPayoutCents: number;
            /** @description Payouts that were marked paid. */
            paidOutCents: number;
            closingPendingPayoutCents: number;
        };
        Adjustment: {
            /** @description That of its transfer. */
            id: string;
            fromId: string;
            toId: string;
            amountCents: number;
            /** @description Null once a worker on either side is erased. */
            reason: string | null;
            reference: string;
            /** Format: date-time */
            createdAt: string;
        };
        Area: {
            lat: number;
            lon: number;
            radiusMeters: number;
        } | {
            /** @constant */
            type: "Polygon";
            coordinates: number[][][];
        } | {
            /** @constant */
            type: "MultiPolygon";
            coordinates: number[][][][];
        };
        Attention: {
            /** @description One of `balance_short`, `day_failed`, `mail_stopped`, `balance_low`, `nobody_free`, `terms_not_accepted`, `silent_devices`, `open_disputes`, `flagged_readings`, `silent_members`, `mail_refused`. May gain values. */
            kind: string;
            /** @description How many days, places, members, devices, plans or mails it concerns. */
            count: number;
            /** @description What is wrong. It names no person. */
            detail: string;
            /** @description The first 10. A requester gets no workers or devices. */
            subjects: {
                /** @description One of `campaign`, `requester`, `round`, `place`, `worker`, `device`, `plan`, `dispute`. May gain values. */
                type: string;
                id: string;
                name: string;
            }[];
            action: {
                /** @description One of `deposit`, `open_round`, `mend_mail`, `invite_people`, `write_to_members`, `check_devices`, `rule_on_disputes`, `review_flags`, `correct_addresses`. May gain values. */
                kind: string;
                /** @description What mends it. */
                detail: string;
                /** @description How much to deposit. */
                amountCents: number | null;
            };
        };
        Calibration: {
            instrumentCount: number;
            /** @description Those that have a correction. */
            correctedCount: number;
            /** @description Those whose level a station or a manual correction sets. */
            anchoredCount: number;
        };
        Campaign: {
            id: string;
            /** @description One of `draft`, `running`, `paused`, `ended`. May gain values. */
            status: string;
            name: string;
            description: string | null;
            terms: string | null;
            /** @description Goes up each time the terms change. */
            termsVersion: number;
            language: string;
            translations: {
                [key: string]: {
                    name?: string;
                    description?: string;
                    terms?: string;
                    places?: {
                        [key: string]: string;
                    };
                };
            };
            open: boolean;
            /** @description One of `people`, `devices`. May gain values. */
            sensedBy: string;
            sensor: string;
            unit: string | null;
            intervalSeconds: number;
            minValue: number | null;
            maxValue: number | null;
            browserSensing: boolean;
            startsOn: string;
            endsOn: string;
            timezone: string;
            hours: components["schemas"]["Stretch"][] | null;
            planAt: string;
            pay: {
                wageCentsPerHour?: number;
                maxRateCentsPerHour?: number;
                minCostCentsPerHour?: number;
                /** @description One of `faim`, `faim-plus`, `mlmf`, `opt`, `mm`, `auction`. May gain values. */
                mechanism?: string;
            };
            graceSeconds: number;
            reviewSeconds: number;
            startWithinSeconds: number | null;
            minPlanSeconds: number;
            maxSecondsPerWeek: number | null;
            minDeliveredShare: number | null;
            /** @description Null unless it is running and has a day to plan. */
            nextPlanAt: string | null;
            /** Format: date-time */
            createdAt: string;
            startedAt: string | null;
            endedAt: string | null;
            /** @description For its requester and staff. */
            requesterId?: string;
            /** @description For its requester and staff. */
            budgetCents?: number;
            places: {
                /** @description The `seriesId` of the place's tasks. */
                id: string;
                name: string;
                area: components["schemas"]["Area"] | null;
                atOnce: number;
            }[];
        };
        CampaignChangeInput: {
            name?: string;
            /** @description The welcome that residents read. */
            description?: string | null;
            /** @description What members agree to. After a change, each gets no plan until she accepts again. */
            terms?: string | null;
            /** @description That of its texts, and of the mail to members who have none. */
            language?: string;
            /** @description By language tag. A change gives them all. */
            translations?: {
                [key: string]: {
                    name?: string;
                    description?: string;
                    terms?: string;
                    /** @description By each place's own name. */
                    places?: {
                        [key: string]: string;
                    };
                };
            };
            /** @description Any worker may join, with no invitation. */
            open?: boolean;
            /**
             * @description People work shifts. A fixed device gets one plan for the whole day.
             * @enum {string}
             */
            sensedBy?: "people" | "devices";
            /** @description A free name such as `noise` or `pm25`. Case, punctuation and common synonyms make no difference. */
            sensor?: string;
            unit?: string | null;
            /** @description A slot of this length counts as delivered if it holds a reading. */
            intervalSeconds?: number;
            /** @description Readings below it are rejected. */
            minValue?: number | null;
            /** @description Readings above it are rejected. */
            maxValue?: number | null;
            /** @description Lets workers sense noise with their browser's uncalibrated microphone. */
            browserSensing?: boolean;
            /** @description A change gives the whole list. */
            places?: {
                /** @description In a change: the place that this is. Without it, a place is known by its name. */
                id?: string;
                name: string;
                area?: ({
                    lat: number;
                    lon: number;
                    radiusMeters: number;
                    /** @constant */
                    type?: "Circle";
                } | {
                    /** @constant */
                    type: "Polygon";
                    coordinates: number[][][];
                } | {
                    /** @constant */
                    type: "MultiPolygon";
                    coordinates: number[][][][];
                } | {
                    /** @constant */
                    type: "LineString";
                    coordinates: number[][];
                    /** @description Makes a street of each line: readings count up to half of this to either side. */
                    widthMeters?: number | null;
                } | {
                    /** @constant */
                    type: "MultiLineString";
                    coordinates: number[][][];
                    /** @description Makes a street of each line: readings count up to half of this to either side. */
                    widthMeters?: number | null;
                } | {
                    /** @constant */
                    type: "GeometryCollection";
                    geometries: ({
                        /** @constant */
                        type: "Polygon";
                        coordinates: number[][][];
                    } | {
                        /** @constant */
                        type: "MultiPolygon";
                        coordinates: number[][][][];
                    } | {
                        /** @constant */
                        type: "LineString";
                        coordinates: number[][];
                        /** @description Makes a street of each line: readings count up to half of this to either side. */
                        widthMeters?: number | null;
                    } | {
                        /** @constant */
                        type: "MultiLineString";
                        coordinates: number[][][];
                        /** @description Makes a street of each line: readings count up to half of this to either side. */
                        widthMeters?: number | null;
                    } | {
                        /** @enum {string} */
                        type: "Point" | "MultiPoint";
                    })[];
                    /** @description Makes a street of each line: readings count up to half of this to either side. */
                    widthMeters?: number | null;
                } | {
                    /** @constant */
                    type: "Feature";
                    geometry: ({
                        /** @constant */
                        type: "Polygon";
                        coordinates: number[][][];
                    } | {
                        /** @constant */
                        type: "MultiPolygon";
                        coordinates: number[][][][];
                    } | {
                        /** @constant */
                        type: "LineString";
                        coordinates: number[][];
                        /** @description Makes a street of each line: readings count up to half of this to either side. */
                        widthMeters?: number | null;
                    } | {
                        /** @constant */
                        type: "MultiLineString";
                        coordinates: number[][][];
                        /** @description Makes a street of each line: readings count up to half of this to either side. */
                        widthMeters?: number | null;
                    } | {
                        /** @constant */
                        type: "GeometryCollection";
                        geometries: ({
                            /** @constant */
                            type: "Polygon";
                            coordinates: number[][][];
                        } | {
                            /** @constant */
                            type: "MultiPolygon";
                            coordinates: number[][][][];
                        } | {
                            /** @constant */
                            type: "LineString";
                            coordinates: number[][];
                            /** @description Makes a street of each line: readings count up to half of this to either side. */
                            widthMeters?: number | null;
                        } | {
                            /** @constant */
                            type: "MultiLineString";
                            coordinates: number[][][];
                            /** @description Makes a street of each line: readings count up to half of this to either side. */
                            widthMeters?: number | null;
                        } | {
                            /** @enum {string} */
                            type: "Point" | "MultiPoint";
                        })[];
                        /** @description Makes a street of each line: readings count up to half of this to either side. */
                        widthMeters?: number | null;
                    } | {
                        /** @enum {string} */
                        type: "Point" | "MultiPoint";
                    }) | null;
                    properties?: {
                        /** @description Makes a street of each line: readings count up to half of this to either side. */
                        widthMeters?: number | null;
                    } | null;
                    /** @description Makes a street of each line: readings count up to half of this to either side. */
                    widthMeters?: number | null;
                } | {
                    /** @constant */
                    type: "FeatureCollection";
                    features: {
                        /** @constant */
                        type: "Feature";
                        geometry: ({
                            /** @constant */
                            type: "Polygon";
                            coordinates: number[][][];
                        } | {
                            /** @constant */
                            type: "MultiPolygon";
                            coordinates: number[][][][];
                        } | {
                            /** @constant */
                            type: "LineString";
                            coordinates: number[][];
                            /** @description Makes a street of each line: readings count up to half of this to either side. */
                            widthMeters?: number | null;
                        } | {
                            /** @constant */
                            type: "MultiLineString";
                            coordinates: number[][][];
                            /** @description Makes a street of each line: readings count up to half of this to either side. */
                            widthMeters?: number | null;
                        } | {
                            /** @constant */
                            type: "GeometryCollection";
                            geometries: ({
                                /** @constant */
                                type: "Polygon";
                                coordinates: number[][][];
                            } | {
                                /** @constant */
                                type: "MultiPolygon";
                                coordinates: number[][][][];
                            } | {
                                /** @constant */
                                type: "LineString";
                                coordinates: number[][];
                                /** @description Makes a street of each line: readings count up to half of this to either side. */
                                widthMeters?: number | null;
                            } | {
                                /** @constant */
                                type: "MultiLineString";
                                coordinates: number[][][];
                                /** @description Makes a street of each line: readings count up to half of this to either side. */
                                widthMeters?: number | null;
                            } | {
                                /** @enum {string} */
                                type: "Point" | "MultiPoint";
                            })[];
                            /** @description Makes a street of each line: readings count up to half of this to either side. */
                            widthMeters?: number | null;
                        } | {
                            /** @enum {string} */
                            type: "Point" | "MultiPoint";
                        }) | null;
                        properties?: {
                            /** @description Makes a street of each line: readings count up to half of this to either side. */
                            widthMeters?: number | null;
                        } | null;
                        /** @description Makes a street of each line: readings count up to half of this to either side. */
                        widthMeters?: number | null;
                    }[];
                    /** @description Makes a street of each line: readings count up to half of this to either side. */
                    widthMeters?: number | null;
                }) | null;
                /**
                 * @description How many should sense there at one time.
                 * @default 1
                 */
                atOnce?: number;
            }[];
            /**
             * Format: date
             * @description The first day.
             */
            startsOn?: string;
            /**
             * Format: date
             * @description The last day. A campaign has at most 366.
             */
            endsOn?: string;
            timezone?: string;
            /** @description When it wants readings. Left out, day and night. */
            hours?: {
                /** @description The days on which it starts. Left out, every day. */
                days?: ("mon" | "tue" | "wed" | "thu" | "fri" | "sat" | "sun")[];
                from: string;
                /** @description On the next day, unless it is later than `from`. */
                to: string;
            }[] | null;
            /** @description When each day is planned, on its eve. */
            planAt?: string;
            /** @description The most that the whole campaign can cost. */
            budgetCents?: number;
            /** @description A wage alone, or a market with at least `maxRateCentsPerHour`. */
            pay?: {
                /** @description Every hour is paid this, and nobody bids. */
                wageCentsPerHour?: number;
                /** @description The most that a market pays for an hour. */
                maxRateCentsPerHour?: number;
                /** @description The least that a market pays. */
                minCostCentsPerHour?: number;
                /**
                 * @description A market's. Left out, `faim`.
                 * @enum {string}
                 */
                mechanism?: "faim" | "faim-plus" | "mlmf" | "opt" | "mm" | "auction";
            };
            /** @description How long after the window uploads are sure to be taken. */
            graceSeconds?: number;
            /** @description How long an open dispute may delay `settleAt`. */
            reviewSeconds?: number;
            /** @description A plan lapses if it has no reading this long into its window, unless accepted. */
            startWithinSeconds?: number | null;
            /** @description The shortest of people's shifts. */
            minPlanSeconds?: number;
            /** @description The most that one person is planned for in the rounds that start in any seven days. */
            maxSecondsPerWeek?: number | null;
            /** @description Leaves out whoever delivered less than this share in the last 28 days, over three plans or more. */
            minDeliveredShare?: number | null;
        };
        CampaignPublication: {
            id: string;
            title: string;
            url: string;
        };
        CampaignResult: {
            seriesId?: string;
            /** @description That of the series' latest task. */
            title?: string;
            /** @description An H3 index. */
            cell?: string;
            instrumentId?: string;
            /**
             * Format: date-time
             * @description The start of the period.
             */
            startsAt?: string;
            /** @description Readings. */
            count: number;
            /** @description The mean of the hourly means. For decibels, an energy mean. */
            mean: number;
            /** @description Null in anonymous figures, as is `max`. */
            min: number | null;
            max: number | null;
            /** @description Hourly means. */
            hourCount: number;
            /** @description Distinct workers. */
            contributorCount: number;
            /** @description For decibels: the day, by default 07:00 to 19:00. Null with no readings then. */
            lday?: number | null;
            /** @description For decibels: the evening, by default 19:00 to 23:00. Null with no readings then. */
            levening?: number | null;
            /** @description For decibels: the night, by default 23:00 to 07:00. Null with no readings then. */
            lnight?: number | null;
            /** @description For decibels: all three, with 5 dB added in the evening and 10 at night. Null with no readings then. */
            lden?: number | null;
            /** @description In anonymous figures of decibels: the parts of the day that too few people sensed, or nobody. They enter no figure. */
            missingParts?: ("lday" | "levening" | "lnight")[];
            /** @description Valid days whose mean is above `threshold`. */
            daysAbove?: number;
            /** @description Days with at least 18 hourly means. */
            validDays?: number;
            /** @description The low end of the mean's 95% interval, where the data give one. */
            meanLow?: number | null;
            /** @description The high end of the mean's 95% interval, where the data give one. */
            meanHigh?: number | null;
            /** @description The low end of Lden's 95% interval, where the data give one. */
            ldenLow?: number | null;
            /** @description The high end of Lden's 95% interval, where the data give one. */
            ldenHigh?: number | null;
            /** @description Readings that were left out as faulty. Anonymous figures do not tell. */
            leftOutCount?: number;
            /** @description The share of `count` that is corrected. */
            correctedShare?: number;
            /** @description Whether a station or a manual correction sets the level. If not, places can be compared, but not held against a limit. */
            anchored?: boolean;
        };
        CampaignResults: {
            items: components["schemas"]["CampaignResult"][];
            nextCursor: string | null;
            unit: string | null;
            /** @description The zone of the hours and periods. */
            timezone: string;
            /** @description `energy` for decibels, and otherwise `arithmetic`. */
            averaging: string;
            /** @description Whether there are items, and all are anchored. */
            anchored?: boolean;
            /** @description True where the caller may not see some of the positions, or they have expired. Those readings count only as they would in a publication. */
            anonymised: boolean;
        };
        CampaignStatus: {
            budgetCents: number;
            chargedCents: number;
            heldCents: number;
            /** @description What it is expected to have been charged at its end. */
            expectedCents: number;
            wantedSeconds: number;
            /** @description Wanted time that somebody has a plan for. */
            plannedSeconds: number;
            /** @description Wanted time that has a reading. */
            coveredSeconds: number;
            /** @description Over all its days so far, as are the totals. */
            places: {
                id: string;
                name: string;
                wantedSeconds: number;
                /** @description Wanted time that somebody has a plan for. */
                plannedSeconds: number;
                /** @description Wanted time that has a reading. */
                coveredSeconds: number;
            }[];
            days: {
                date: string;
                roundId: string | null;
                /** @description Until then, its covered time is only what has come so far. */
                isOver: boolean;
                wantedSeconds: number;
                /** @description Wanted time that somebody has a plan for. */
                plannedSeconds: number;
                /** @description Wanted time that has a reading. */
                coveredSeconds: number;
                places: {
                    id: string;
                    wantedSeconds: number;
                    /** @description Wanted time that somebody has a plan for. */
                    plannedSeconds: number;
                    /** @description Wanted time that has a reading. */
                    coveredSeconds: number;
                }[];
            }[];
            members: {
                invited: number;
                active: number;
                away: number;
                silent: number;
                left: number;
            };
            /** @description What needs a person, worst first. */
            attention: components["schemas"]["Attention"][];
        };
        Comparison: {
            roundId: string;
            /** @description No outcome has more welfare. It ignores budgets and top rates, and lets a worker split her hours. Null if a task has no value. */
            welfareBound: number | null;
            /** @description In cents and hours. `auction` is left out with a pinned delta or the paper solver. */
            mechanisms: {
                /** @description One of `faim`, `faim-plus`, `mlmf`, `opt`, `mm`, `auction`. May gain values. */
                mechanism: string;
                /** @description The share of each fee that is paid by the hour. */
                delta: number;
                /** @description The sum of all bonuses. */
                pool: number;
                /** @description The sum of everyone's gain. */
                welfare: number;
                /** @description Welfare in the equilibrium at delta 1. */
                referenceWelfare: number;
                /** @description The sum of relative losses; null if a party that had a gain keeps none. */
                xiAchieved: number | null;
                certificate: {
                    /**
                     * @description What was checked. Only stored outcomes of `equilibrium` may lack it.
                     * @enum {string}
                     */
                    kind?: "equilibrium" | "auction";
                    /** @description No regret is above 1e-7 times the largest fee. In an auction: every plan covers its cost, and every limit is kept. */
                    equilibrium: boolean;
                    /** @description The most that one worker could add by leaving her plan. */
                    maxRegret: number;
                    /** @description How many workers have a regret above that tolerance. */
                    workersWithRegret: number;
                    /** @description The solver came to rest, and did not cycle or run out of work. */
                    converged: boolean;
                };
                /** @description Welfare as a share of `welfareBound`. */
                welfareShare: number | null;
                staffedTaskCount: number;
                planCount: number;
                hours: number;
                /** @description What the requesters pay together, before their bonuses. */
                fees: number;
                workerGain: number;
                requesterGain: number;
            }[];
        };
        Delivery: {
            /** @description Sent as `webhook-id`, at every attempt. */
            id: string;
            webhookId: string;
            eventId: string;
            eventType: string;
            /** @description One of `pending`, `delivered`, `failed`. May gain values. */
            status: string;
            attemptCount: number;
            /** @description At the earliest. */
            nextAttemptAt: string | null;
            lastAttemptAt: string | null;
            lastHttpStatus: number | null;
            lastError: string | null;
            /** Format: date-time */
            createdAt: string;
        };
        Deployment: {
            version: string;
            /** @description An ISO 4217 code. */
            currency: string;
            /** @description An amount in `Cents` is this many decimal places too large. */
            currencyDigits: number;
            /** @description Those that carry this currency. */
            payeeMethods: string[];
            signupOpen: boolean;
            /** @description Whether people can sign in by a mailed link, and get notices. */
            mailOn: boolean;
            /** @description Where maps get their tiles. */
            tileUrl: string | null;
            /** @description Plain text, to show with the tiles. */
            tileCredit: string | null;
            /** @description OpenStreetMap's tiles, for a viewer who asks for streets. Null if the operator has named a server or forbidden all. */
            offeredTileUrl: string | null;
        };
        Deposit: {
            /** @description That of its transfer. */
            id: string;
            requesterId: string;
            amountCents: number;
            reference: string;
            /** Format: date-time */
            createdAt: string;
        };
        Device: {
            id: string;
            workerId: string;
            name: string;
            model: string | null;
            /** @description Null to viewers and finance. */
            location: {
                lat: number;
                lon: number;
            } | null;
            fields: {
                [key: string]: string;
            };
            showOnMaps: boolean;
            /** @description The active plans that its pushes go to. */
            planIds: string[];
            /** @description When its last push arrived. */
            lastSeenAt: string | null;
            /** @description What was wrong with that push, if anything. */
            lastProblem: string | null;
            /** @description Its reason, or else its code, such as a rejected reading's. */
            lastProblemCode: string | null;
            /** @description The sensors for which that push needed `fields`, and the fields to choose from. */
            fieldChoices: {
                sensor: string;
                candidates: string[];
            }[];
            /** @description The fields of that push, as many as fit in 16 KB, and where each went. */
            latestPush: {
                name: string;
                /** @description Its first 40 characters. Any field may give a place away, so this is null for staff who see no positions. */
                value: string | null;
                /** @description One of `reading`, `rejected`, `time`, `position`, `unit`, `unused`. May gain values. */
                use: string;
                /** @description The plans that took it as a reading, or rejected it. */
                planIds: string[];
            }[];
            /** Format: date-time */
            createdAt: string;
        };
        DeviceChangeInput: {
            name?: string;
            /** @description Such as SDS011. It is corrected as the others of its model that stood by a station. */
            model?: string | null;
            /** @description Where a fixed device stands. All its readings get this position, whatever its pushes say. */
            location?: {
                lat: number;
                lon: number;
            } | null;
            /** @description For each sensor, the field of a push to take. It replaces the device's whole list. */
            fields?: {
                [key: string]: string;
            } | null;
            /** @description Its owner agrees that published maps show its figures alone, in cells of about 350 m or more. It needs a `location`. */
            showOnMaps?: boolean;
        };
        Dispute: {
            id: string;
            roundId: string;
            taskId: string;
            planId: string;
            /** @description For a requester, a pseudonym that lasts one round. */
            workerId: string;
            /** @description One of `open`, `upheld`, `rejected`, `expired`. May gain values. */
            status: string;
            /** @description One of `requester`, `operator`. May gain values. */
            openedBy: string;
            /** @description With `until`, the stretch that is disputed or was voided. */
            since: string | null;
            /** @description Both are null for the whole plan. */
            until: string | null;
            /** @description Null only after an erasure. */
            reason: string | null;
            answer: string | null;
            note: string | null;
            /** @description When it expires and the worker is paid. Null if the round has no `settleAt`. */
            reviewBy: string | null;
            /** Format: date-time */
            createdAt: string;
            answeredAt: string | null;
            closedAt: string | null;
        };
        DisputeAnswerInput: {
            /** @description The task's owner and operators see it. */
            answer: string;
        };
        Event: {
            id: string;
            /** @description The subject's kind and what happened to it. May gain values. */
            type: string;
            subjectId: string;
            /** @description Whose story it is part of. */
            participantId: string | null;
            roundId: string | null;
            actor: {
                id: string;
                /** @description One of `operator`, `requester`, `worker`, `anonymous`, `system`. May gain values. */
                role: string;
            };
            data: {
                [key: string]: unknown;
            };
            /** Format: date-time */
            createdAt: string;
            /** @description Send it as `cursor` or `Last-Event-ID` to read on from here. */
            cursor: string;
        };
        ExcludedStretch: {
            id: string;
            planId: string | null;
            instrumentId: string | null;
            since: string | null;
            /** @description Null takes in all later readings. */
            until: string | null;
            /** @description Null only after an erasure. */
            reason: string | null;
            /** Format: date-time */
            createdAt: string;
        };
        ExclusionInput: {
            /** @description The worker sees it. */
            reason: string;
            /**
             * Format: date-time
             * @description Takes only the readings from then on.
             */
            since?: string;
            /**
             * Format: date-time
             * @description Takes only the readings before then.
             */
            until?: string;
        };
        Flag: {
            /** @description This and the next three are null under a phone's `instrumentId`. */
            id: string | null;
            /** @description For a flag over days, the instrument's plan when it was raised. */
            planId: string | null;
            taskId: string | null;
            roundId: string | null;
            /** @description Only for a device's flag over days. */
            instrumentId: string | null;
            /** @description One of `constant`, `copied`, `impossible_speed`, `outlier`, `repeated`, `spike`, `two_places`, `drift`, `level_shift`, `unrelated`. May gain values. */
            kind: string;
            /** @description The evidence as a sentence. */
            detail: string;
            evidence: {
                /** @description How many readings the flag is about. */
                count: number;
                /**
                 * Format: date-time
                 * @description The time of the first of them.
                 */
                from: string;
                /**
                 * Format: date-time
                 * @description The time of the last of them.
                 */
                to: string;
                /** @description `constant`: the value. `outlier`: its median at `time`. `spike`: the worst. */
                value?: number;
                /**
                 * Format: date-time
                 * @description `impossible_speed`, `outlier`, `spike`, `two_places`: the worst moment.
                 */
                time?: string;
                /** @description `copied`, `two_places`: left out if it is another requester's. */
                otherPlanId?: string;
                /** @description `copied`: these times less the other plan's. `repeated`: less the earlier stretch's. */
                shiftSeconds?: number;
                /** @description `copied`: a value is the other's times this, plus `offset`. */
                scale?: number;
                /** @description `copied`: see `scale`. */
                offset?: number;
                /** @description `impossible_speed`: the fastest move. `two_places`: how far apart they were, if the caller may see both positions. */
                distanceMeters?: number;
                /** @description `impossible_speed`: how long that move took. */
                durationSeconds?: number;
                /** @description `outlier`: the nearest team-mates' median at `time`. */
                teamValue?: number;
                /** @description `outlier`: the periods in which it was far from them. */
                farPeriods?: number;
                /** @description `drift`, `level_shift`: where it stood against its neighbours at first. */
                before?: number;
                /** @description And at last. For dust both are ratios, and otherwise differences. */
                after?: number;
                /** @description `unrelated`: how its hours follow its neighbours', up to 1. */
                correlation?: number;
                /** @description `outlier`: the periods with two or more of them near. */
                comparedPeriods?: number;
            };
            /** @description Whether its `stretches` are left out of the figures. */
            leftOut: boolean;
            /** @description The first 100 of those that are surely no measurement. None where all might be real. */
            stretches: {
                /** Format: date-time */
                startsAt: string;
                /** Format: date-time */
                endsAt: string;
            }[];
            /** @description When they were put back into the figures. */
            putBackAt: string | null;
            /** Format: date-time */
            createdAt: string;
        };
        FlagChangeInput: {
            /** @description False puts its stretches back, and true takes them out again. */
            leftOut: boolean;
        };
        FlaggedPlan: {
            planId: string;
            /** @description How many of the plan's readings were checked. */
            count: number;
            /** @description How many other plans they were compared with. */
            comparedPlanCount: number;
            /** @description False if a limit left out some readings. */
            complete: boolean;
            /** @description At most one of each kind. */
            flags: {
                /** @description Null for an `outlier` by your own `nearMeters`. */
                id: string | null;
                /** @description One of `constant`, `copied`, `impossible_speed`, `outlier`, `repeated`, `spike`, `two_places`, `drift`, `level_shift`, `unrelated`. May gain values. */
                kind: string;
                /** @description The evidence as a sentence. */
                detail: string;
                evidence: {
                    /** @description How many readings the flag is about. */
                    count: number;
                    /**
                     * Format: date-time
                     * @description The time of the first of them.
                     */
                    from: string;
                    /**
                     * Format: date-time
                     * @description The time of the last of them.
                     */
                    to: string;
                    /** @description `constant`: the value. `outlier`: its median at `time`. `spike`: the worst. */
                    value?: number;
                    /**
                     * Format: date-time
                     * @description `impossible_speed`, `outlier`, `spike`, `two_places`: the worst moment.
                     */
                    time?: string;
                    /** @description `copied`, `two_places`: left out if it is another requester's. */
                    otherPlanId?: string;
                    /** @description `copied`: these times less the other plan's. `repeated`: less the earlier stretch's. */
                    shiftSeconds?: number;
                    /** @description `copied`: a value is the other's times this, plus `offset`. */
                    scale?: number;
                    /** @description `copied`: see `scale`. */
                    offset?: number;
                    /** @description `impossible_speed`: the fastest move. `two_places`: how far apart they were, if the caller may see both positions. */
                    distanceMeters?: number;
                    /** @description `impossible_speed`: how long that move took. */
                    durationSeconds?: number;
                    /** @description `outlier`: the nearest team-mates' median at `time`. */
                    teamValue?: number;
                    /** @description `outlier`: the periods in which it was far from them. */
                    farPeriods?: number;
                    /** @description `drift`, `level_shift`: where it stood against its neighbours at first. */
                    before?: number;
                    /** @description And at last. For dust both are ratios, and otherwise differences. */
                    after?: number;
                    /** @description `unrelated`: how its hours follow its neighbours', up to 1. */
                    correlation?: number;
                    /** @description `outlier`: the periods with two or more of them near. */
                    comparedPeriods?: number;
                };
                /** @description Whether its `stretches` are left out of the figures. */
                leftOut: boolean;
                /** @description The first 100 of those that are surely no measurement. None where all might be real. */
                stretches: {
                    /** Format: date-time */
                    startsAt: string;
                    /** Format: date-time */
                    endsAt: string;
                }[];
                /** @description When they were put back into the figures. */
                putBackAt: string | null;
            }[];
            taskId: string;
            /** @description For a requester, a pseudonym that lasts one round. */
            workerId: string;
            voidedAt: string | null;
            excludedAt: string | null;
        };
        Forecast: {
            /** @description The days that are still to be planned. All else is about them. */
            dayCount: number;
            wantedSeconds: number;
            /** @description The wage. In a market, the solved rate, or the top rate until there are members. */
            rateCentsPerHour: number;
            /** @description What all the wanted time would cost. */
            wantedCostCents: number;
            /** @description What an average day's wanted time would cost. */
            dayCostCents: number;
            /** @description The budget, less what is charged and held. */
            leftCents: number;
            /** @description The share of the wanted time that this buys, up to 1. */
            affordableShare: number;
            /** @description The requester's balance. */
            balanceCents: number;
            /** @description What must be deposited for it to run to its end. */
            missingCents: number;
            /** @description The members who could get a plan on the coming day. */
            memberCount: number;
            /** @description A coming day on its share of the budget, under each way of paying. Needs members. */
            day: {
                date: string;
                wantedSeconds: number;
                ways: {
                    /** @description One of `wage`, `auction`, `faim`. May gain values. */
                    pay: string;
                    /** @description The wanted time that its plans would cover. */
                    plannedSeconds: number;
                    costCents: number;
                    /** @description Null if nobody would get a plan. */
                    rateCentsPerHour: number | null;
                }[];
            } | null;
        };
        Gains: {
            roundId: string;
            offers: {
                /** @description As solved, bonus included, before rounding. */
                gainCents: number;
                /** @description In the equilibrium at delta 1. */
                referenceGainCents: number;
                betterOffCount: number;
                worseOffCount: number;
                /** @description Within half a cent of the reference. */
                unchangedCount: number;
                /** @description Leaves out those that gain nothing either way. */
                parties: {
                    /** @description The offer's or the task's, where the count is 1. */
                    id: string | null;
                    /** @description How many it stands for. */
                    count: number;
                    /** @description As solved, bonus included, before rounding. */
                    gainCents: number;
                    /** @description In the equilibrium at delta 1. */
                    referenceGainCents: number;
                }[];
                /** @description There were over 2000, so each entry is the mean of those in a grid's cell. */
                merged: boolean;
            };
            tasks: {
                /** @description As solved, bonus included, before rounding. */
                gainCents: number;
                /** @description In the equilibrium at delta 1. */
                referenceGainCents: number;
                betterOffCount: number;
                worseOffCount: number;
                /** @description Within half a cent of the reference. */
                unchangedCount: number;
                /** @description Leaves out those that gain nothing either way. */
                parties: {
                    /** @description The offer's or the task's, where the count is 1. */
                    id: string | null;
                    /** @description How many it stands for. */
                    count: number;
                    /** @description As solved, bonus included, before rounding. */
                    gainCents: number;
                    /** @description In the equilibrium at delta 1. */
                    referenceGainCents: number;
                }[];
                /** @description There were over 2000, so each entry is the mean of those in a grid's cell. */
                merged: boolean;
            };
        };
        Health: {
            /** @constant */
            status: "ok";
        };
        ImportResult: {
            created: number;
            updated: number;
            unchanged: number;
            invited: number;
            rejected: number;
            /** @description The first 100 rejected rows, by their line in the file. */
            problems: {
                row: number;
                detail: string;
            }[];
            /** @description The first cells that were not followed, since they would undo a later change. */
            kept: {
                row: number;
                workerId: string;
                /** @enum {string} */
                field: "name" | "email" | "language";
            }[];
            /** @description The headings of filled columns that were not read. */
            unusedColumns: string[];
            /** @description For a dry run: every column, with what it was taken for. */
            columns?: {
                heading: string;
                takenFor: ("name" | "firstName" | "lastName" | "email" | "externalId" | "language") | null;
                example: string;
            }[];
            /** @description For a dry run: the first 100 changes to stored workers. */
            changes?: {
                row: number;
                workerId: string;
                /** @enum {string} */
                field: "name" | "email" | "externalId" | "language";
                from: string | null;
                to: string | null;
            }[];
            /** @description For a dry run: the first rows, as they were understood. */
            sample?: {
                row: number;
                name: string | null;
                email: string | null;
                externalId: string | null;
                language: string | null;
            }[];
        };
        Instrument: {
            /** @description It differs between requesters. */
            id: string;
            requesterId: string;
            sensor: string;
            unit: string | null;
            /** @description Null for a worker's own uploads, as from a phone. Viewers and finance get null. */
            deviceId: string | null;
            model: string | null;
            /** @description Hours with a reading that counts. */
            hourCount: number;
            /** @description The share of its planned time that it delivered. */
            deliveredShare: number;
            /** @description Against the stations that it stood near, as of the latest fit. */
            comparison: {
                /** @description Hours in which both have three quarters of their readings. */
                hourCount: number;
                /** @description Of the instrument on the station. Null if that is flat. */
                slope: number | null;
                intercept: number | null;
                r2: number | null;
                /** @description Of the raw hourly means. */
                rmse: number;
                /** @description After a line of its own, on days that the line did not see. Null with one day. */
                correctedRmse: number | null;
            } | null;
            /** @description A corrected value is gain × value + offset. */
            correction: {
                gain: number;
                offset: number;
                /** @description One of `manual`, `station`, `model`, `peers`. May gain values. */
                source: string;
            } | null;
            /** @description Why `correction` is null. */
            uncorrectedReason: string | null;
            /** @description Whether a station or a manual correction sets its level. */
            anchored: boolean;
        };
        InstrumentScatter: {
            /** @description Hourly means, by the station's rising value. At most the latest 10,000. */
            points: {
                /** @description Null unless it is a fixed device, since it tells where someone was. */
                startsAt: string | null;
                station: number;
                raw: number;
                corrected: number;
            }[];
        };
        Invitations: {
            invited: number;
            /** @description Those of the invited who have an address, and take mail. */
            mailed: number;
            /** @description Invited before, members already, or suspended. */
            unchanged: number;
        };
        IssuedDevice: {
            id: string;
            workerId: string;
            name: string;
            model: string | null;
            /** @description Null to viewers and finance. */
            location: {
                lat: number;
                lon: number;
            } | null;
            fields: {
                [key: string]: string;
            };
            showOnMaps: boolean;
            /** @description The active plans that its pushes go to. */
            planIds: string[];
            /** @description When its last push arrived. */
            lastSeenAt: string | null;
            /** @description What was wrong with that push, if anything. */
            lastProblem: string | null;
            /** @description Its reason, or else its code, such as a rejected reading's. */
            lastProblemCode: string | null;
            /** @description The sensors for which that push needed `fields`, and the fields to choose from. */
            fieldChoices: {
                sensor: string;
                candidates: string[];
            }[];
            /** @description The fields of that push, as many as fit in 16 KB, and where each went. */
            latestPush: {
                name: string;
                /** @description Its first 40 characters. Any field may give a place away, so this is null for staff who see no positions. */
                value: string | null;
                /** @description One of `reading`, `rejected`, `time`, `position`, `unit`, `unused`. May gain values. */
                use: string;
                /** @description The plans that took it as a reading, or rejected it. */
                planIds: string[];
            }[];
            /** Format: date-time */
            createdAt: string;
            /** @description Shown once: a repeat of the request gets null. */
            token: string | null;
        };
        IssuedKey: {
            id: string;
            participantId: string;
            /** @description The key's last characters, to tell it from the others. */
            lastFour: string;
            /** Format: date-time */
            createdAt: string;
            revokedAt: string | null;
            /** @description Set for the key of a sign-in, and those made with it. */
            expiresAt: string | null;
            /** @description The devices whose present token it made. */
            deviceIds: string[];
            /** @description The webhooks whose present address it set. */
            webhookIds: string[];
            /** @description Shown this once. A repeat of the request has null here, and so has what a coordinator adds. */
            apiKey: string | null;
        };
        Key: {
            id: string;
            participantId: string;
            /** @description The key's last characters, to tell it from the others. */
            lastFour: string;
            /** Format: date-time */
            createdAt: string;
            revokedAt: string | null;
            /** @description Set for the key of a sign-in, and those made with it. */
            expiresAt: string | null;
            /** @description The devices whose present token it made. */
            deviceIds: string[];
            /** @description The webhooks whose present address it set. */
            webhookIds: string[];
        };
        LinkRequestInput: {
            email: string;
        };
        LinkRequested: {
            /** @description How long a link works, from when it is sent. */
            lastsSeconds: number;
        };
        /** @description A campaign without its places. */
        ListedCampaign: {
            id: string;
            /** @description One of `draft`, `running`, `paused`, `ended`. May gain values. */
            status: string;
            name: string;
            description: string | null;
            terms: string | null;
            /** @description Goes up each time the terms change. */
            termsVersion: number;
            language: string;
            translations: {
                [key: string]: {
                    name?: string;
                    description?: string;
                    terms?: string;
                    places?: {
                        [key: string]: string;
                    };
                };
            };
            open: boolean;
            /** @description One of `people`, `devices`. May gain values. */
            sensedBy: string;
            sensor: string;
            unit: string | null;
            intervalSeconds: number;
            minValue: number | null;
            maxValue: number | null;
            browserSensing: boolean;
            startsOn: string;
            endsOn: string;
            timezone: string;
            hours: components["schemas"]["Stretch"][] | null;
            planAt: string;
            pay: {
                wageCentsPerHour?: number;
                maxRateCentsPerHour?: number;
                minCostCentsPerHour?: number;
                /** @description One of `faim`, `faim-plus`, `mlmf`, `opt`, `mm`, `auction`. May gain values. */
                mechanism?: string;
            };
            graceSeconds: number;
            reviewSeconds: number;
            startWithinSeconds: number | null;
            minPlanSeconds: number;
            maxSecondsPerWeek: number | null;
            minDeliveredShare: number | null;
            /** @description Null unless it is running and has a day to plan. */
            nextPlanAt: string | null;
            /** Format: date-time */
            createdAt: string;
            startedAt: string | null;
            endedAt: string | null;
            /** @description For its requester and staff. */
            requesterId?: string;
            /** @description For its requester and staff. */
            budgetCents?: number;
        };
        MadePayoutBatch: {
            /** @description Null in a dry run. */
            id: string | null;
            status: string | null;
            /** @description One of `sepa`, `paypal`, `other`. May gain values. */
            method: string;
            currency: string;
            payoutCount: number;
            totalCents: number;
            paidCount: number;
            /** @description The total less what failed, once it is marked paid. */
            paidCents: number;
            /** @description Balances and pending payouts left out. May gain reasons. */
            skipped: {
                suspended: number;
                excluded: number;
                no_payee: number;
                other_method: number;
                /** @description Pending payouts that `includePending` would take. */
                already_pending: number;
                below_minimum: number;
                /** @description Accounts outside the EEA, which need `debtor.address`. */
                no_debtor_address: number;
                /** @description Amounts that the format cannot hold. */
                unfit_amount: number;
            };
            /** @description Those past the limit on rows. Make another batch for them. */
            remainingCount: number;
            warningCounts: {
                payee_changed: number;
                payee_shared: number;
                payee_failed: number;
            };
            debtor: {
                name: string;
                iban: string;
                bic: string | null;
                address: {
                    street: string;
                    buildingNumber?: string;
                    postCode?: string;
                    town: string;
                    country: string;
                } | null;
            } | null;
            executionDate: string | null;
            note: string;
            decimalMark: string;
            reference: string | null;
            /** Format: date-time */
            createdAt: string;
            /** @description When its file was first asked for. */
            downloadedAt: string | null;
            closedAt: string | null;
            /** @description The first 100 payouts that deserve a second look. */
            warned: {
                participantId: string;
                name: string;
                amountCents: number;
                warnings: string[];
            }[];
            /** @description Null except in a dry run. */
            preview: {
                /** @description Send it as `previewDigest`, to make exactly this batch. */
                digest: string;
                /** @description Up to 1000, those with warnings first. `q` finds any other. */
                paid: {
                    participantId: string;
                    name: string;
                    externalId: string | null;
                    /** @description Of a pending payout. Null for a balance. */
                    payoutId: string | null;
                    amountCents: number;
                    /** @description Masked. */
                    iban: string | null;
                    bic: string | null;
                    /** @description Masked. */
                    email: string | null;
                    /** @description Masked. */
                    account: string | null;
                    warnings: string[];
                }[];
                /** @description Up to 1000, those in `excludeIds` first. */
                leftOut: {
                    participantId: string;
                    name: string;
                    externalId: string | null;
                    /** @description Of a pending payout. Null for a balance. */
                    payoutId: string | null;
                    amountCents: number;
                    /** @description One of `skipped`, or `file_full`. */
                    reason: string;
                }[];
            } | null;
        };
        Mail: {
            id: string;
            participantId: string;
            address: string;
            /** @description What it tells of, such as `invitation` or `plan`. May gain values. */
            kind: string;
            /** @description One of `pending`, `sent`, `failed`, `dropped`. May gain values. */
            status: string;
            attemptCount: number;
            /** @description In the mail server's words. */
            lastError: string | null;
            /** Format: date-time */
            createdAt: string;
            sentAt: string | null;
        };
        MailQueue: {
            pendingCount: number;
            /** @description Those that can still be tried again. */
            failedCount: number;
            /** @description Why the mail server takes no mail, in its words. Null while mail goes out. */
            pausedBy: string | null;
        };
        MailsRetried: {
            retriedCount: number;
        };
        ManualCorrectionInput: {
            /**
             * @description For decibels, always 1.
             * @default 1
             */
            gain?: number;
            /** @default 0 */
            offset?: number;
        };
        MarketInput: {
            tasks: {
                id: string;
                /** @description Sets the benefit of T hours: value × log_alpha(1 + T). */
                value?: number;
                /** @description The highest fee that the solver may choose. */
                budget?: number;
                /** @description A fixed fee. Without it the solver chooses the fee. */
                fee?: number;
                /** @description The most that the task pays for an hour. */
                maxRate?: number;
                sensor?: string;
                area?: {
                    lat: number;
                    lon: number;
                    radiusMeters: number;
                };
            }[];
            workers: {
                id: string;
                /** @description What an hour costs the worker. */
                cost: number;
                maxHours?: number;
                sensors?: string[];
                location?: {
                    lat: number;
                    lon: number;
                };
                /** @description How far she goes to the edge of a task's area. */
                rangeMeters?: number;
                /** @description The only tasks that she takes. */
                taskIds?: string[];
            }[];
            /** @default {} */
            settings?: {
                /**
                 * @description How plans and pay are decided. Under `auction`, a false cost never pays.
                 * @default faim
                 * @enum {string}
                 */
                mechanism?: "faim" | "faim-plus" | "mlmf" | "opt" | "mm" | "auction";
                /**
                 * @description `stable` looks for an equilibrium; `paper` runs the paper's Algorithms 1 and 2.
                 * @default stable
                 * @enum {string}
                 */
                solver?: "stable" | "paper";
                /**
                 * @description The base of the benefit's logarithm. At 2, a task's value is its first hour's worth.
                 * @default 2
                 */
                alpha?: number;
                /**
                 * @description The fairness threshold: the most that the relative losses may add up to.
                 * @default 1
                 */
                xi?: number;
                /** @description Pins the share of each fee that is paid by the hour. Not for `mlmf` or `auction`. */
                delta?: number;
                /**
                 * @description The step by which the search lowers delta.
                 * @default 0.01
                 */
                deltaStep?: number;
                /**
                 * @description The search ends after this many steps in a row without an improvement.
                 * @default 10
                 */
                patience?: number;
                /**
                 * @description A delta below 1 is used only if it raises welfare by this share or more.
                 * @default 0.001
                 */
                minGain?: number;
                /**
                 * @description The shortest plan, in hours.
                 * @default 0
                 */
                minHours?: number;
                /**
                 * @description Decides among equilibria. The same market, seed and solver version repeat exactly.
                 * @default 1
                 */
                seed?: number;
            };
            /** @description An erasure took locations out of this round's market, so it may solve otherwise. */
            redacted?: boolean;
        };
        Me: {
            id: string;
            /** @description One of `operator`, `requester`, `worker`. May gain values. */
            role: string;
            name: string;
            suspended: boolean;
            currency: string;
            /** @description Leaves out what is held. */
            balanceCents: number;
            heldCents: number;
            /** @description An operator's. */
            staffRole: string | null;
            externalId: string | null;
            email: string | null;
            notices: boolean;
            language: string | null;
            /** @description Null for the key in the settings. */
            createdAt: string | null;
            invitedAt: string | null;
        };
        MeChangeInput: {
            name?: string;
            notices?: boolean;
            language?: string | null;
            /** @description Null removes her address. */
            email?: null;
        };
        Member: {
            campaignId: string;
            workerId: string;
            name: string;
            /** @description One of `invited`, `active`, `away`, `silent`, `left`. May gain values. */
            state: string;
            /** @description The terms have changed. She is `invited` again until she accepts them. */
            needsConsent: boolean;
            /** @description That which she accepted, or was enrolled under. */
            termsVersion: number | null;
            /** @description When she last accepted the terms herself. */
            consentedAt: string | null;
            /** @description Who enrolled her, until she answers herself. */
            enrolledById: string | null;
            availability: components["schemas"]["Stretch"][] | null;
            maxSeconds: number | null;
            /** @description Null to viewers and finance. */
            location: {
                lat: number;
                lon: number;
            } | null;
            rangeMeters: number | null;
            deviceId: string | null;
            browserOnly: boolean;
            placeIds: string[] | null;
            awayUntil: string | null;
            costCentsPerHour: number | null;
            /** @description This and the next three count the days that are settled. */
            plannedSeconds: number;
            deliveredSeconds: number;
            /** @description With bonuses. */
            paidCents: number;
            noShowCount: number;
            invitedAt: string | null;
            joinedAt: string | null;
        };
        MemberTermsInput: {
            /** @description When she is free. Left out, always. */
            availability?: {
                /** @description The days on which it starts. Left out, every day. */
                days?: ("mon" | "tue" | "wed" | "thu" | "fri" | "sat" | "sun")[];
                from: string;
                /** @description On the next day, unless it is later than `from`. */
                to: string;
            }[] | null;
            /** @description The most in a day. Left out, four hours for a person, and all day for a device. */
            maxSeconds?: number | null;
            location?: {
                lat: number;
                lon: number;
            } | null;
            /** @description How far she goes from `location`. Left out, anywhere. */
            rangeMeters?: number | null;
            /** @description Her device whose pushes go to her plans. A campaign of devices needs a fixed one. */
            deviceId?: string | null;
            /**
             * @description She has only a phone.
             * @default false
             */
            browserOnly?: boolean;
            /** @description The only places for her. */
            placeIds?: string[] | null;
            /** @description She gets no plan up to and on this date. */
            awayUntil?: string | null;
            /** @description A market needs it, and a wage takes none. */
            costCentsPerHour?: number | null;
            /**
             * @description Needed where there are terms that she has not accepted. Only she can give it.
             * @default false
             */
            acceptsTerms?: boolean;
            /** @description The version that she read. Her consent is refused if there is a newer one. */
            termsVersion?: number;
            /** @description The language that she read them in. Left out, the campaign's own. */
            termsLanguage?: string;
        };
        Message: {
            id: string;
            text: string;
            translations: {
                [key: string]: string;
            };
            /** @description One of `invited`, `active`, `away`, `silent`, `left`. May gain values. */
            state: string;
            /** @description How many were in that state when it was written. */
            recipientCount: number;
            /** Format: date-time */
            createdAt: string;
        };
        NewAdjustmentInput: {
            /** @description A requester, a worker, or `world` for money outside the service. */
            fromId: string;
            /** @description A requester, a worker, or `world` for money outside the service. */
            toId: string;
            amountCents: number;
            /** @description Both parties see it. */
            reason: string;
            /** @description It counts once. It stays in the ledger for good, so keep names out of it. */
            reference: string;
        };
        NewCalibrationInput: {
            sensor: string;
            /** @description For an operator: whose instruments to fit. */
            requesterId?: string;
        };
        NewCampaignInput: {
            name: string;
            /** @description The welcome that residents read. */
            description?: string | null;
            /** @description What members agree to. After a change, each gets no plan until she accepts again. */
            terms?: string | null;
            /**
             * @description That of its texts, and of the mail to members who have none.
             * @default en
             */
            language?: string;
            /**
             * @description By language tag. A change gives them all.
             * @default {}
             */
            translations?: {
                [key: string]: {
                    name?: string;
                    description?: string;
                    terms?: string;
                    /** @description By each place's own name. */
                    places?: {
                        [key: string]: string;
                    };
                };
            };
            /**
             * @description Any worker may join, with no invitation.
             * @default false
             */
            open?: boolean;
            /**
             * @description People work shifts. A fixed device gets one plan for the whole day.
             * @default people
             * @enum {string}
             */
            sensedBy?: "people" | "devices";
            /** @description A free name such as `noise` or `pm25`. Case, punctuation and common synonyms make no difference. */
            sensor: string;
            unit?: string | null;
            /**
             * @description A slot of this length counts as delivered if it holds a reading.
             * @default 60
             */
            intervalSeconds?: number;
            /** @description Readings below it are rejected. */
            minValue?: number | null;
            /** @description Readings above it are rejected. */
            maxValue?: number | null;
            /**
             * @description Lets workers sense noise with their browser's uncalibrated microphone.
             * @default false
             */
            browserSensing?: boolean;
            /** @description A change gives the whole list. */
            places: {
                /** @description In a change: the place that this is. Without it, a place is known by its name. */
                id?: string;
                name: string;
                area?: ({
                    lat: number;
                    lon: number;
                    radiusMeters: number;
                    /** @constant */
                    type?: "Circle";
                } | {
                    /** @constant */
                    type: "Polygon";
                    coordinates: number[][][];
                } | {
                    /** @constant */
                    type: "MultiPolygon";
                    coordinates: number[][][][];
                } | {
                    /** @constant */
                    type: "LineString";
                    coordinates: number[][];
                    /** @description Makes a street of each line: readings count up to half of this to either side. */
                    widthMeters?: number | null;
                } | {
                    /** @constant */
                    type: "MultiLineString";
                    coordinates: number[][][];
                    /** @description Makes a street of each line: readings count up to half of this to either side. */
                    widthMeters?: number | null;
                } | {
                    /** @constant */
                    type: "GeometryCollection";
                    geometries: ({
                        /** @constant */
                        type: "Polygon";
                        coordinates: number[][][];
                    } | {
                        /** @constant */
                        type: "MultiPolygon";
                        coordinates: number[][][][];
                    } | {
                        /** @constant */
                        type: "LineString";
                        coordinates: number[][];
                        /** @description Makes a street of each line: readings count up to half of this to either side. */
                        widthMeters?: number | null;
                    } | {
                        /** @constant */
                        type: "MultiLineString";
                        coordinates: number[][][];
                        /** @description Makes a street of each line: readings count up to half of this to either side. */
                        widthMeters?: number | null;
                    } | {
                        /** @enum {string} */
                        type: "Point" | "MultiPoint";
                    })[];
                    /** @description Makes a street of each line: readings count up to half of this to either side. */
                    widthMeters?: number | null;
                } | {
                    /** @constant */
                    type: "Feature";
                    geometry: ({
                        /** @constant */
                        type: "Polygon";
                        coordinates: number[][][];
                    } | {
                        /** @constant */
                        type: "MultiPolygon";
                        coordinates: number[][][][];
                    } | {
                        /** @constant */
                        type: "LineString";
                        coordinates: number[][];
                        /** @description Makes a street of each line: readings count up to half of this to either side. */
                        widthMeters?: number | null;
                    } | {
                        /** @constant */
                        type: "MultiLineString";
                        coordinates: number[][][];
                        /** @description Makes a street of each line: readings count up to half of this to either side. */
                        widthMeters?: number | null;
                    } | {
                        /** @constant */
                        type: "GeometryCollection";
                        geometries: ({
                            /** @constant */
                            type: "Polygon";
                            coordinates: number[][][];
                        } | {
                            /** @constant */
                            type: "MultiPolygon";
                            coordinates: number[][][][];
                        } | {
                            /** @constant */
                            type: "LineString";
                            coordinates: number[][];
                            /** @description Makes a street of each line: readings count up to half of this to either side. */
                            widthMeters?: number | null;
                        } | {
                            /** @constant */
                            type: "MultiLineString";
                            coordinates: number[][][];
                            /** @description Makes a street of each line: readings count up to half of this to either side. */
                            widthMeters?: number | null;
                        } | {
                            /** @enum {string} */
                            type: "Point" | "MultiPoint";
                        })[];
                        /** @description Makes a street of each line: readings count up to half of this to either side. */
                        widthMeters?: number | null;
                    } | {
                        /** @enum {string} */
                        type: "Point" | "MultiPoint";
                    }) | null;
                    properties?: {
                        /** @description Makes a street of each line: readings count up to half of this to either side. */
                        widthMeters?: number | null;
                    } | null;
                    /** @description Makes a street of each line: readings count up to half of this to either side. */
                    widthMeters?: number | null;
                } | {
                    /** @constant */
                    type: "FeatureCollection";
                    features: {
                        /** @constant */
                        type: "Feature";
                        geometry: ({
                            /** @constant */
                            type: "Polygon";
                            coordinates: number[][][];
                        } | {
                            /** @constant */
                            type: "MultiPolygon";
                            coordinates: number[][][][];
                        } | {
                            /** @constant */
                            type: "LineString";
                            coordinates: number[][];
                            /** @description Makes a street of each line: readings count up to half of this to either side. */
                            widthMeters?: number | null;
                        } | {
                            /** @constant */
                            type: "MultiLineString";
                            coordinates: number[][][];
                            /** @description Makes a street of each line: readings count up to half of this to either side. */
                            widthMeters?: number | null;
                        } | {
                            /** @constant */
                            type: "GeometryCollection";
                            geometries: ({
                                /** @constant */
                                type: "Polygon";
                                coordinates: number[][][];
                            } | {
                                /** @constant */
                                type: "MultiPolygon";
                                coordinates: number[][][][];
                            } | {
                                /** @constant */
                                type: "LineString";
                                coordinates: number[][];
                                /** @description Makes a street of each line: readings count up to half of this to either side. */
                                widthMeters?: number | null;
                            } | {
                                /** @constant */
                                type: "MultiLineString";
                                coordinates: number[][][];
                                /** @description Makes a street of each line: readings count up to half of this to either side. */
                                widthMeters?: number | null;
                            } | {
                                /** @enum {string} */
                                type: "Point" | "MultiPoint";
                            })[];
                            /** @description Makes a street of each line: readings count up to half of this to either side. */
                            widthMeters?: number | null;
                        } | {
                            /** @enum {string} */
                            type: "Point" | "MultiPoint";
                        }) | null;
                        properties?: {
                            /** @description Makes a street of each line: readings count up to half of this to either side. */
                            widthMeters?: number | null;
                        } | null;
                        /** @description Makes a street of each line: readings count up to half of this to either side. */
                        widthMeters?: number | null;
                    }[];
                    /** @description Makes a street of each line: readings count up to half of this to either side. */
                    widthMeters?: number | null;
                }) | null;
                /**
                 * @description How many should sense there at one time.
                 * @default 1
                 */
                atOnce?: number;
            }[];
            /**
             * Format: date
             * @description The first day.
             */
            startsOn: string;
            /**
             * Format: date
             * @description The last day. A campaign has at most 366.
             */
            endsOn: string;
            timezone: string;
            /** @description When it wants readings. Left out, day and night. */
            hours?: {
                /** @description The days on which it starts. Left out, every day. */
                days?: ("mon" | "tue" | "wed" | "thu" | "fri" | "sat" | "sun")[];
                from: string;
                /** @description On the next day, unless it is later than `from`. */
                to: string;
            }[] | null;
            /**
             * @description When each day is planned, on its eve.
             * @default 17:00
             */
            planAt?: string;
            /** @description The most that the whole campaign can cost. */
            budgetCents: number;
            /** @description A wage alone, or a market with at least `maxRateCentsPerHour`. */
            pay: {
                /** @description Every hour is paid this, and nobody bids. */
                wageCentsPerHour?: number;
                /** @description The most that a market pays for an hour. */
                maxRateCentsPerHour?: number;
                /** @description The least that a market pays. */
                minCostCentsPerHour?: number;
                /**
                 * @description A market's. Left out, `faim`.
                 * @enum {string}
                 */
                mechanism?: "faim" | "faim-plus" | "mlmf" | "opt" | "mm" | "auction";
            };
            /**
             * @description How long after the window uploads are sure to be taken.
             * @default 86400
             */
            graceSeconds?: number;
            /**
             * @description How long an open dispute may delay `settleAt`.
             * @default 259200
             */
            reviewSeconds?: number;
            /** @description A plan lapses if it has no reading this long into its window, unless accepted. */
            startWithinSeconds?: number | null;
            /**
             * @description The shortest of people's shifts.
             * @default 3600
             */
            minPlanSeconds?: number;
            /** @description The most that one person is planned for in the rounds that start in any seven days. */
            maxSecondsPerWeek?: number | null;
            /** @description Leaves out whoever delivered less than this share in the last 28 days, over three plans or more. */
            minDeliveredShare?: number | null;
            /** @description Whose balance pays. A requester leaves it out. */
            requesterId?: string;
        };
        NewDepositInput: {
            requesterId: string;
            amountCents: number;
            /** @description Such as the bank's. A reference counts once, for good. */
            reference: string;
        };
        NewDeviceInput: {
            name: string;
            /** @description Such as SDS011. It is corrected as the others of its model that stood by a station. */
            model?: string | null;
            /** @description Where a fixed device stands. All its readings get this position, whatever its pushes say. */
            location?: {
                lat: number;
                lon: number;
            } | null;
            /** @description For each sensor, the field of a push to take. It replaces the device's whole list. */
            fields?: {
                [key: string]: string;
            } | null;
            /** @description Its owner agrees that published maps show its figures alone, in cells of about 350 m or more. It needs a `location`. */
            showOnMaps?: boolean;
            /** @description For an admin: whose device it is. */
            workerId?: string;
        };
        NewDisputeInput: {
            /** @description The worker sees it. */
            reason: string;
            /**
             * Format: date-time
             * @description Takes only the readings from then on.
             */
            since?: string;
            /**
             * Format: date-time
             * @description Takes only the readings before then.
             */
            until?: string;
        };
        NewInvitationsInput: {
            workerIds: string[];
        };
        NewMessageInput: {
            text: string;
            /**
             * @description The text, by language tag.
             * @default {}
             */
            translations?: {
                [key: string]: string;
            };
            /**
             * @description It goes to the members in this state.
             * @default active
             * @enum {string}
             */
            state?: "invited" | "active" | "away" | "silent" | "left";
        };
        NewOfferInput: {
            /** @description What an hour of sensing costs the worker. No plan pays less. */
            costCentsPerHour: number;
            /** @description The longest that she will sense. */
            maxSeconds?: number | null;
            /** @description Left out, she has every sensor. */
            sensors?: string[] | null;
            /**
             * @description She has only a phone, and so takes only tasks that allow `browserSensing`.
             * @default false
             */
            browserOnly?: boolean;
            location?: {
                lat: number;
                lon: number;
            } | null;
            /** @description How far she goes from `location` to a task's area. Left out, anywhere. */
            rangeMeters?: number | null;
            /** @description The only tasks that she takes. */
            taskIds?: string[] | null;
            /** @description When she is free. Her offers that give it share that time. Left out, always. */
            availability?: {
                /** @description The days on which it starts. Left out, every day. */
                days?: ("mon" | "tue" | "wed" | "thu" | "fri" | "sat" | "sun")[];
                from: string;
                /** @description On the next day, unless it is later than `from`. */
                to: string;
            }[] | null;
            /** @description Her device whose pushes go to its plans. One with a `location` limits the offer to tasks there, whatever its reach. */
            deviceId?: string | null;
            /**
             * @description Makes it again in each of the schedule's rounds, until two no-shows in a row.
             * @default false
             */
            repeat?: boolean;
        };
        NewParticipantInput: {
            name: string;
            externalId?: string | null;
            email?: string | null;
            language?: string | null;
        };
        NewPayeeInput: {
            /** @constant */
            method: "sepa";
            /** @description Of the account holder, in any script. */
            name: string;
            iban: string;
            bic?: string | null;
        } | {
            /** @constant */
            method: "paypal";
            email: string;
        } | {
            /** @constant */
            method: "other";
            name: string;
            /** @description Whatever the payer needs, such as a sort code and an account number. */
            account: string;
        };
        NewPayoutBatchInput: {
            /** @enum {string} */
            method: "sepa" | "paypal" | "other";
            /**
             * @description A smaller balance waits for a later batch.
             * @default 1
             */
            minCents?: number;
            /**
             * @description Also takes the payouts that are pending. Make sure that none is at the bank.
             * @default false
             */
            includePending?: boolean;
            /** @description Takes these pending payouts alone, and no balance. */
            payoutIds?: string[];
            /** @description A dry run's `preview.digest`. The batch is refused if it would now differ. */
            previewDigest?: string;
            /** @description Parties to leave out. */
            excludeIds?: string[];
            /** @description For a bank whose limit is below the format's. */
            maxPayouts?: number;
            /** @description Who pays. `sepa` needs it. */
            debtor?: {
                /** @description Of the account holder, in any script. */
                name: string;
                iban: string;
                bic?: string | null;
                /** @description Needed to pay from or to an account outside the EEA. */
                address?: {
                    street: string;
                    buildingNumber?: string;
                    postCode?: string;
                    town: string;
                    country: string;
                } | null;
            };
            /**
             * Format: date
             * @description When the bank should pay a `sepa` batch. By default today, in UTC.
             */
            executionDate?: string;
            /**
             * @description What payees read beside the money.
             * @default Crowdsensing
             */
            note?: string;
            /**
             * @description For a CSV file. PayPal wants that of the country of your account.
             * @default .
             * @enum {string}
             */
            decimalMark?: "." | ",";
        };
        NewPayoutInput: {
            amountCents: number;
            /** @description For an operator who asks on a party's behalf. */
            participantId?: string;
        };
        NewPhone: {
            /** @description False if the old phone has no readings, so nothing changed. */
            started: boolean;
        };
        NewPublicationInput: {
            title: string;
            licence: string;
            credit?: string | null;
            /** @description Your own text, at the top of the page. */
            description?: string | null;
            /** @description The figure and the period that the map shows first. */
            opensOn?: {
                /** @enum {string} */
                level?: "mean" | "lday" | "levening" | "lnight" | "lden";
                /** Format: date-time */
                startsAt?: string;
            } | null;
            /** @description The parameters of `GET /v1/results`. */
            query: {
                sensor: string;
                /**
                 * Format: date-time
                 * @description Takes the hours that start at or after this.
                 */
                since: string;
                /**
                 * Format: date-time
                 * @description Without it, the results grow as rounds settle.
                 */
                until?: string;
                /** @description Needed where the tasks have several. `none` takes those that name none. */
                unit?: string;
                /**
                 * @description A task that does not repeat is a series of its own.
                 * @default all
                 * @enum {string}
                 */
                by?: "all" | "series" | "cell";
                /**
                 * @description In local time. A week starts on Monday.
                 * @default all
                 * @enum {string}
                 */
                period?: "hour" | "day" | "week" | "month" | "all";
                /** @description By default the rounds' own, or else UTC. */
                timezone?: string;
                /** @description Of the H3 cells. Their edges at 8, 9 and 10 are about 530, 200 and 75 m. */
                resolution?: number;
                seriesId?: string;
                scheduleId?: string;
                campaignId?: string;
                /** @description `west,south,east,north`. It tests the centres of the cells at resolution 10. */
                bbox?: string;
                /** @description Adds `daysAbove` and `validDays`. */
                threshold?: number;
                /**
                 * @description `raw` applies no correction, leaves no faulty stretch out, and gives no interval.
                 * @default corrected
                 * @enum {string}
                 */
                values?: "corrected" | "raw";
                /** @description The hours at which day, evening and night begin. By default `7,19,23`. */
                dayParts?: string;
            };
            /**
             * @description A figure is withheld if fewer people are behind it, or one has more than half of its weight.
             * @default 3
             */
            minContributors?: number;
        };
        NewRoundInput: {
            name: string;
            /**
             * Format: date-time
             * @description May lie in the past, to replay readings that were taken then.
             */
            sensingStartsAt: string;
            /**
             * Format: date-time
             * @description At most 366 days after the start.
             */
            sensingEndsAt: string;
            /** @description When the round solves by itself. */
            solveAt?: string | null;
            /** @description When it settles by itself; not before `uploadBy`. */
            settleAt?: string | null;
            /** @description The zone of `hours`, `availability`, and uploaded times that have no offset. */
            timezone?: string | null;
            /**
             * @description How long after the window uploads are sure to be taken.
             * @default 86400
             */
            graceSeconds?: number;
            /**
             * @description How long an open dispute may delay `settleAt`.
             * @default 259200
             */
            reviewSeconds?: number;
            /** @description A plan lapses if it has no reading this long into its window, unless accepted. */
            startWithinSeconds?: number | null;
            /**
             * @description The shortest plan.
             * @default 300
             */
            minPlanSeconds?: number;
            /**
             * @description The lowest cost that an offer may declare.
             * @default 1
             */
            minCostCentsPerHour?: number;
            /** @description The most that one person is planned for in the rounds that start in any seven days. */
            maxSecondsPerWeek?: number | null;
            /** @description Leaves out whoever delivered less than this share in the last 28 days, over three plans or more. */
            minDeliveredShare?: number | null;
            /** @description The most tasks that one requester may post. Lowering it withdraws none. */
            maxTasksPerRequester?: number | null;
            /** @default {} */
            settings?: {
                /**
                 * @description How plans and pay are decided. Under `auction`, a false cost never pays.
                 * @default faim
                 * @enum {string}
                 */
                mechanism?: "faim" | "faim-plus" | "mlmf" | "opt" | "mm" | "auction";
                /**
                 * @description `stable` looks for an equilibrium; `paper` runs the paper's Algorithms 1 and 2.
                 * @default stable
                 * @enum {string}
                 */
                solver?: "stable" | "paper";
                /**
                 * @description The base of the benefit's logarithm. At 2, a task's value is its first hour's worth.
                 * @default 2
                 */
                alpha?: number;
                /**
                 * @description The fairness threshold: the most that the relative losses may add up to.
                 * @default 1
                 */
                xi?: number;
                /** @description Pins the share of each fee that is paid by the hour. Not for `mlmf` or `auction`. */
                delta?: number;
                /**
                 * @description The step by which the search lowers delta.
                 * @default 0.01
                 */
                deltaStep?: number;
                /**
                 * @description The search ends after this many steps in a row without an improvement.
                 * @default 10
                 */
                patience?: number;
                /**
                 * @description A delta below 1 is used only if it raises welfare by this share or more.
                 * @default 0.001
                 */
                minGain?: number;
                /**
                 * @description Decides among equilibria. The same market, seed and solver version repeat exactly.
                 * @default 1
                 */
                seed?: number;
            };
        };
        NewScheduleInput: {
            name: string;
            /** @description When a round opens: minute, hour, day, month and weekday. */
            cron: string;
            /** @description The zone of `cron`, and of each round. */
            timezone: string;
            /** @description How long a round takes tasks and offers before it solves. */
            openSeconds: number;
            /**
             * @description From the solve to the start of the window.
             * @default 0
             */
            noticeSeconds?: number;
            /** @description The length of the window. */
            sensingSeconds: number;
            /**
             * @description Opens no round until it is false again. Repeats survive the pause.
             * @default false
             */
            paused?: boolean;
            /**
             * @description How long after the window uploads are sure to be taken.
             * @default 86400
             */
            graceSeconds?: number;
            /**
             * @description How long an open dispute may delay `settleAt`.
             * @default 259200
             */
            reviewSeconds?: number;
            /** @description A plan lapses if it has no reading this long into its window, unless accepted. */
            startWithinSeconds?: number | null;
            /**
             * @description The shortest plan.
             * @default 300
             */
            minPlanSeconds?: number;
            /**
             * @description The lowest cost that an offer may declare.
             * @default 1
             */
            minCostCentsPerHour?: number;
            /** @description The most that one person is planned for in the rounds that start in any seven days. */
            maxSecondsPerWeek?: number | null;
            /** @description Leaves out whoever delivered less than this share in the last 28 days, over three plans or more. */
            minDeliveredShare?: number | null;
            /** @description The most tasks that one requester may post. Lowering it withdraws none. */
            maxTasksPerRequester?: number | null;
            /** @default {} */
            settings?: {
                /**
                 * @description How plans and pay are decided. Under `auction`, a false cost never pays.
                 * @default faim
                 * @enum {string}
                 */
                mechanism?: "faim" | "faim-plus" | "mlmf" | "opt" | "mm" | "auction";
                /**
                 * @description `stable` looks for an equilibrium; `paper` runs the paper's Algorithms 1 and 2.
                 * @default stable
                 * @enum {string}
                 */
                solver?: "stable" | "paper";
                /**
                 * @description The base of the benefit's logarithm. At 2, a task's value is its first hour's worth.
                 * @default 2
                 */
                alpha?: number;
                /**
                 * @description The fairness threshold: the most that the relative losses may add up to.
                 * @default 1
                 */
                xi?: number;
                /** @description Pins the share of each fee that is paid by the hour. Not for `mlmf` or `auction`. */
                delta?: number;
                /**
                 * @description The step by which the search lowers delta.
                 * @default 0.01
                 */
                deltaStep?: number;
                /**
                 * @description The search ends after this many steps in a row without an improvement.
                 * @default 10
                 */
                patience?: number;
                /**
                 * @description A delta below 1 is used only if it raises welfare by this share or more.
                 * @default 0.001
                 */
                minGain?: number;
                /**
                 * @description Decides among equilibria. The same market, seed and solver version repeat exactly.
                 * @default 1
                 */
                seed?: number;
            };
        };
        NewSignInInput: {
            /** @description What follows `#token=` in the link. */
            token: string;
        };
        NewStaffInput: {
            name: string;
            email?: string | null;
            /** @enum {string} */
            staffRole: "viewer" | "coordinator" | "finance" | "admin";
        };
        NewStationInput: {
            name: string;
            sensor: string;
            /** @description It is compared with the tasks that have this unit. */
            unit?: string | null;
            location: {
                lat: number;
                lon: number;
            };
            /**
             * @description An instrument within this distance is taken to measure the same thing.
             * @default 50
             */
            nearMeters?: number;
            /**
             * @description The time from one of its readings to the next.
             * @default 3600
             */
            intervalSeconds?: number;
            /** @description For an admin: whose station it is. */
            requesterId?: string;
        };
        NewTaskInput: {
            title: string;
            description?: string | null;
            /** @description A free name such as `noise` or `pm25`. Case, punctuation and common synonyms make no difference. */
            sensor: string;
            unit?: string | null;
            /**
             * @description A slot of this length counts as delivered if it holds a reading.
             * @default 60
             */
            intervalSeconds?: number;
            /** @description Readings below it are rejected. */
            minValue?: number | null;
            /** @description Readings above it are rejected. */
            maxValue?: number | null;
            area?: ({
                lat: number;
                lon: number;
                radiusMeters: number;
                /** @constant */
                type?: "Circle";
            } | {
                /** @constant */
                type: "Polygon";
                coordinates: number[][][];
            } | {
                /** @constant */
                type: "MultiPolygon";
                coordinates: number[][][][];
            } | {
                /** @constant */
                type: "LineString";
                coordinates: number[][];
                /** @description Makes a street of each line: readings count up to half of this to either side. */
                widthMeters?: number | null;
            } | {
                /** @constant */
                type: "MultiLineString";
                coordinates: number[][][];
                /** @description Makes a street of each line: readings count up to half of this to either side. */
                widthMeters?: number | null;
            } | {
                /** @constant */
                type: "GeometryCollection";
                geometries: ({
                    /** @constant */
                    type: "Polygon";
                    coordinates: number[][][];
                } | {
                    /** @constant */
                    type: "MultiPolygon";
                    coordinates: number[][][][];
                } | {
                    /** @constant */
                    type: "LineString";
                    coordinates: number[][];
                    /** @description Makes a street of each line: readings count up to half of this to either side. */
                    widthMeters?: number | null;
                } | {
                    /** @constant */
                    type: "MultiLineString";
                    coordinates: number[][][];
                    /** @description Makes a street of each line: readings count up to half of this to either side. */
                    widthMeters?: number | null;
                } | {
                    /** @enum {string} */
                    type: "Point" | "MultiPoint";
                })[];
                /** @description Makes a street of each line: readings count up to half of this to either side. */
                widthMeters?: number | null;
            } | {
                /** @constant */
                type: "Feature";
                geometry: ({
                    /** @constant */
                    type: "Polygon";
                    coordinates: number[][][];
                } | {
                    /** @constant */
                    type: "MultiPolygon";
                    coordinates: number[][][][];
                } | {
                    /** @constant */
                    type: "LineString";
                    coordinates: number[][];
                    /** @description Makes a street of each line: readings count up to half of this to either side. */
                    widthMeters?: number | null;
                } | {
                    /** @constant */
                    type: "MultiLineString";
                    coordinates: number[][][];
                    /** @description Makes a street of each line: readings count up to half of this to either side. */
                    widthMeters?: number | null;
                } | {
                    /** @constant */
                    type: "GeometryCollection";
                    geometries: ({
                        /** @constant */
                        type: "Polygon";
                        coordinates: number[][][];
                    } | {
                        /** @constant */
                        type: "MultiPolygon";
                        coordinates: number[][][][];
                    } | {
                        /** @constant */
                        type: "LineString";
                        coordinates: number[][];
                        /** @description Makes a street of each line: readings count up to half of this to either side. */
                        widthMeters?: number | null;
                    } | {
                        /** @constant */
                        type: "MultiLineString";
                        coordinates: number[][][];
                        /** @description Makes a street of each line: readings count up to half of this to either side. */
                        widthMeters?: number | null;
                    } | {
                        /** @enum {string} */
                        type: "Point" | "MultiPoint";
                    })[];
                    /** @description Makes a street of each line: readings count up to half of this to either side. */
                    widthMeters?: number | null;
                } | {
                    /** @enum {string} */
                    type: "Point" | "MultiPoint";
                }) | null;
                properties?: {
                    /** @description Makes a street of each line: readings count up to half of this to either side. */
                    widthMeters?: number | null;
                } | null;
                /** @description Makes a street of each line: readings count up to half of this to either side. */
                widthMeters?: number | null;
            } | {
                /** @constant */
                type: "FeatureCollection";
                features: {
                    /** @constant */
                    type: "Feature";
                    geometry: ({
                        /** @constant */
                        type: "Polygon";
                        coordinates: number[][][];
                    } | {
                        /** @constant */
                        type: "MultiPolygon";
                        coordinates: number[][][][];
                    } | {
                        /** @constant */
                        type: "LineString";
                        coordinates: number[][];
                        /** @description Makes a street of each line: readings count up to half of this to either side. */
                        widthMeters?: number | null;
                    } | {
                        /** @constant */
                        type: "MultiLineString";
                        coordinates: number[][][];
                        /** @description Makes a street of each line: readings count up to half of this to either side. */
                        widthMeters?: number | null;
                    } | {
                        /** @constant */
                        type: "GeometryCollection";
                        geometries: ({
                            /** @constant */
                            type: "Polygon";
                            coordinates: number[][][];
                        } | {
                            /** @constant */
                            type: "MultiPolygon";
                            coordinates: number[][][][];
                        } | {
                            /** @constant */
                            type: "LineString";
                            coordinates: number[][];
                            /** @description Makes a street of each line: readings count up to half of this to either side. */
                            widthMeters?: number | null;
                        } | {
                            /** @constant */
                            type: "MultiLineString";
                            coordinates: number[][][];
                            /** @description Makes a street of each line: readings count up to half of this to either side. */
                            widthMeters?: number | null;
                        } | {
                            /** @enum {string} */
                            type: "Point" | "MultiPoint";
                        })[];
                        /** @description Makes a street of each line: readings count up to half of this to either side. */
                        widthMeters?: number | null;
                    } | {
                        /** @enum {string} */
                        type: "Point" | "MultiPoint";
                    }) | null;
                    properties?: {
                        /** @description Makes a street of each line: readings count up to half of this to either side. */
                        widthMeters?: number | null;
                    } | null;
                    /** @description Makes a street of each line: readings count up to half of this to either side. */
                    widthMeters?: number | null;
                }[];
                /** @description Makes a street of each line: readings count up to half of this to either side. */
                widthMeters?: number | null;
            }) | null;
            /** @description When it wants readings. Left out, in all the round's window. */
            hours?: {
                /** @description The days on which it starts. Left out, every day. */
                days?: ("mon" | "tue" | "wed" | "thu" | "fri" | "sat" | "sun")[];
                from: string;
                /** @description On the next day, unless it is later than `from`. */
                to: string;
            }[] | null;
            /** @description Held at once, and the most that the task can cost. */
            budgetCents: number;
            /** @description The most that it pays for an hour. */
            maxRateCentsPerHour?: number | null;
            /** @description What the first hour of data is worth. */
            valueCents?: number | null;
            /**
             * @description With a value: the budget is the fee, and the solver does not choose one.
             * @default false
             */
            fixedFee?: boolean;
            /**
             * @description Lets workers sense noise with their browser's uncalibrated microphone.
             * @default false
             */
            browserSensing?: boolean;
            /**
             * @description Gives each plan periods of its own, so that the team covers the task's hours evenly.
             * @default false
             */
            staggered?: boolean;
            /**
             * @description Posts it again in each of the schedule's rounds, while the balance covers it.
             * @default false
             */
            repeat?: boolean;
            /** @description The id of an earlier task of yours, whose series this one continues. Results across rounds show a series as one place. */
            seriesId?: string | null;
        };
        NewWebhookInput: {
            url: string;
            /** @description The types of event to send. Null sends all. */
            types?: ("round.opened" | "round.changed" | "round.solving" | "round.solve_failed" | "round.solved" | "round.settling_delayed" | "round.settling" | "round.settled" | "round.cancelled" | "task.posted" | "task.changed" | "task.withdrawn" | "task.staffed" | "task.unstaffed" | "task.plan_declined" | "task.plan_lapsed" | "task.settled" | "task.repeat_ended" | "offer.posted" | "offer.changed" | "offer.withdrawn" | "offer.idle" | "offer.settled" | "offer.repeat_ended" | "plan.created" | "plan.accepted" | "plan.declined" | "plan.lapsed" | "plan.resumed" | "plan.readings_removed" | "plan.readings_replaced" | "plan.flagged" | "plan.excluded" | "plan.restored" | "plan.settled" | "dispute.opened" | "dispute.answered" | "dispute.upheld" | "dispute.rejected" | "dispute.expired" | "publication.created" | "publication.revised" | "publication.outdated" | "publication.deleted" | "schedule.created" | "schedule.changed" | "schedule.rounds_missed" | "schedule.stopped" | "campaign.created" | "campaign.changed" | "campaign.started" | "campaign.paused" | "campaign.resumed" | "campaign.ended" | "campaign.day_planned" | "campaign.day_skipped" | "campaign.day_failed" | "campaign.balance_low" | "campaign.balance_short" | "campaign.message_sent" | "member.invited" | "member.joined" | "member.enrolled" | "member.changed" | "member.silent" | "member.returned" | "member.left" | "deposit.recorded" | "adjustment.recorded" | "payout.requested" | "payout.batched" | "payout.paid" | "payout.failed" | "payout_batch.created" | "payout_batch.downloaded" | "payout_batch.paid" | "payout_batch.cancelled" | "payee.changed" | "payee.removed" | "operator.created" | "operator.changed" | "operator.invited" | "operator.link_given" | "requester.created" | "requester.changed" | "requester.invited" | "requester.link_given" | "worker.created" | "worker.changed" | "worker.invited" | "worker.link_given" | "worker.erased" | "worker.locations_erased" | "worker.phone_changed" | "key.created" | "key.revoked" | "device.created" | "device.changed" | "device.token_replaced" | "device.removed" | "station.created" | "station.changed" | "station.readings_changed" | "station.removed" | "instrument.corrected" | "instrument.excluded" | "instrument.restored" | "calibration.changed" | "webhook.created" | "webhook.changed" | "webhook.disabled" | "webhook.deleted")[] | null;
        };
        Offer: {
            id: string;
            roundId: string;
            workerId: string;
            /** @description One of `open`, `planned`, `idle`, `withdrawn`. May gain values. */
            status: string;
            costCentsPerHour: number;
            maxSeconds: number | null;
            sensors: string[] | null;
            /** @description Null to viewers and finance. */
            location: {
                lat: number;
                lon: number;
            } | null;
            rangeMeters: number | null;
            taskIds: string[] | null;
            repeat: boolean;
            /** @description In a schedule's round: the id of the first of its copies. */
            seriesId: string | null;
            planIds: string[];
            /** @description Why it has no plan. A repeating offer whose `availability` misses this round has `not_free` as soon as it is posted. */
            idleReason: string | null;
            /** @description For an idle offer: the best rate among the tasks that it could do. */
            bestRateCentsPerHour: number | null;
            /** Format: date-time */
            createdAt: string;
            availability: components["schemas"]["Stretch"][] | null;
            deviceId: string | null;
            browserOnly: boolean;
        };
        OfferChangeInput: {
            /** @description What an hour of sensing costs the worker. No plan pays less. */
            costCentsPerHour?: number;
            /** @description The longest that she will sense. */
            maxSeconds?: number | null;
            /** @description Left out, she has every sensor. */
            sensors?: string[] | null;
            /** @description She has only a phone, and so takes only tasks that allow `browserSensing`. */
            browserOnly?: boolean;
            location?: {
                lat: number;
                lon: number;
            } | null;
            /** @description How far she goes from `location` to a task's area. Left out, anywhere. */
            rangeMeters?: number | null;
            /** @description The only tasks that she takes. */
            taskIds?: string[] | null;
            /** @description When she is free. Her offers that give it share that time. Left out, always. */
            availability?: {
                /** @description The days on which it starts. Left out, every day. */
                days?: ("mon" | "tue" | "wed" | "thu" | "fri" | "sat" | "sun")[];
                from: string;
                /** @description On the next day, unless it is later than `from`. */
                to: string;
            }[] | null;
            /** @description Her device whose pushes go to its plans. One with a `location` limits the offer to tasks there, whatever its reach. */
            deviceId?: string | null;
            /** @description Makes it again in each of the schedule's rounds, until two no-shows in a row. */
            repeat?: boolean;
        };
        OpenResults: {
            id: string;
            title: string;
            licence: string;
            credit: string | null;
            description: string | null;
            opensOn: {
                /** @enum {string} */
                level?: "mean" | "lday" | "levening" | "lnight" | "lden";
                /** Format: date-time */
                startsAt?: string;
            } | null;
            query: {
                sensor: string;
                /** Format: date-time */
                since: string;
                /** Format: date-time */
                until?: string;
                unit?: string;
                by: string;
                period: string;
                timezone?: string;
                resolution: number;
                seriesId?: string;
                scheduleId?: string;
                campaignId?: string;
                bbox?: string;
                threshold?: number;
                values?: string;
                dayParts?: string;
            };
            minContributors: number;
            /** Format: date-time */
            createdAt: string;
            /** @description The last 100, newest first. Only the newest is served. */
            editions: {
                number: number;
                /** @description One of `published`, `upgraded`, `added`, `republished`, `withdrawn`. May gain values. */
                reason: string;
                /** Format: date-time */
                createdAt: string;
            }[];
            unit: string | null;
            /** @description The zone of the hours and periods. */
            timezone: string;
            /** @description `energy` for decibels, and otherwise `arithmetic`. */
            averaging: string;
            /** @description The hours at which its day, evening and night begin. */
            dayParts: string;
            /** @description Items left out for too few contributors. */
            withheldCount: number;
            /** @description How it came about. Null with too few people. */
            method: {
                /** @description The first local date with a reading. */
                firstDay: string;
                lastDay: string;
                contributorCount: number;
                instrumentCount: number;
                /** @description Of the readings, as faulty or excluded. It is rounded up. */
                leftOutPercent: number;
                /** @description Instruments, by the source of their correction. */
                correctedCounts: {
                    [key: string]: number;
                };
                /** @description For decibels: the root mean square of the corrections. */
                typicalOffset: number | null;
                againstStation: {
                    instrumentCount: number;
                    hourCount: number;
                    /** @description Of the raw hourly means. */
                    rmse: number;
                    /** @description On days that the correction did not see. */
                    correctedRmse: number;
                } | null;
            } | null;
            /** @description For each cell, the nearest task. */
            placeNames: {
                [key: string]: string;
            };
            items: components["schemas"]["CampaignResult"][];
            nextCursor: null;
        };
        Outcome: {
            settings: {
                /**
                 * @description How plans and pay are decided. Under `auction`, a false cost never pays.
                 * @default faim
                 * @enum {string}
                 */
                mechanism: "faim" | "faim-plus" | "mlmf" | "opt" | "mm" | "auction";
                /**
                 * @description `stable` looks for an equilibrium; `paper` runs the paper's Algorithms 1 and 2.
                 * @default stable
                 * @enum {string}
                 */
                solver: "stable" | "paper";
                /**
                 * @description The base of the benefit's logarithm. At 2, a task's value is its first hour's worth.
                 * @default 2
                 */
                alpha: number;
                /**
                 * @description The fairness threshold: the most that the relative losses may add up to.
                 * @default 1
                 */
                xi: number;
                /** @description Pins the share of each fee that is paid by the hour. Not for `mlmf` or `auction`. */
                delta?: number;
                /**
                 * @description The step by which the search lowers delta.
                 * @default 0.01
                 */
                deltaStep: number;
                /**
                 * @description The search ends after this many steps in a row without an improvement.
                 * @default 10
                 */
                patience: number;
                /**
                 * @description A delta below 1 is used only if it raises welfare by this share or more.
                 * @default 0.001
                 */
                minGain: number;
                /**
                 * @description The shortest plan, in hours.
                 * @default 0
                 */
                minHours: number;
                /**
                 * @description Decides among equilibria. The same market, seed and solver version repeat exactly.
                 * @default 1
                 */
                seed: number;
            };
            solverVersion: number;
            /** @description The share of each fee that is paid by the hour. */
            delta: number;
            /** @description The sum of all bonuses. */
            pool: number;
            /** @description The sum of everyone's gain. */
            welfare: number;
            /** @description Welfare in the equilibrium at delta 1. */
            referenceWelfare: number;
            /** @description The sum of relative losses; null if a party that had a gain keeps none. */
            xiAchieved: number | null;
            certificate: {
                /**
                 * @description What was checked. Only stored outcomes of `equilibrium` may lack it.
                 * @enum {string}
                 */
                kind?: "equilibrium" | "auction";
                /** @description No regret is above 1e-7 times the largest fee. In an auction: every plan covers its cost, and every limit is kept. */
                equilibrium: boolean;
                /** @description The most that one worker could add by leaving her plan. */
                maxRegret: number;
                /** @description How many workers have a regret above that tolerance. */
                workersWithRegret: number;
                /** @description The solver came to rest, and did not cycle or run out of work. */
                converged: boolean;
            };
            /** @description Each delta that was tried. */
            search: {
                delta: number;
                welfare: number;
                pool: number;
                /** @description The step meets the mechanism's conditions. */
                acceptable: boolean;
            }[];
            tasks: {
                id: string;
                staffed: boolean;
                unstaffedReason: ("too_few_eligible" | "price_too_low" | "outbid") | null;
                /** @description What a member earns in an hour. In an auction rates differ, and this is the team's mean. */
                rate: number;
                hours: number;
                /** @description What the requester pays, before her bonus. */
                fee: number;
                bonus: number;
                /** @description The final gain, bonus included. */
                utility: number;
                /** @description The gain in the equilibrium at delta 1. */
                referenceUtility: number;
            }[];
            workers: {
                id: string;
                taskId: string | null;
                /** @description All her hours, the extra ones included. */
                hours: number;
                /** @description Hours that `faim-plus` added, paid at her cost. */
                extraHours: number;
                payment: number;
                bonus: number;
                /** @description The final gain, bonus included. */
                utility: number;
                /** @description The gain in the equilibrium at delta 1. */
                referenceUtility: number;
            }[];
        };
        Participant: {
            id: string;
            /** @description One of `operator`, `requester`, `worker`. May gain values. */
            role: string;
            name: string;
            externalId: string | null;
            suspended: boolean;
            /** Format: date-time */
            createdAt: string;
            erasedAt: string | null;
            /** @description Absent for viewers and for finance. */
            email?: string | null;
            /** @description Whether she wants mail about her work. */
            notices: boolean;
            /** @description Of a worker's pages and mail, as a BCP 47 tag. */
            language: string | null;
            /** @description When her present address was last invited. */
            invitedAt: string | null;
        };
        ParticipantChangeInput: {
            name?: string;
            externalId?: string | null;
            email?: string | null;
            language?: string | null;
            suspended?: boolean;
        };
        ParticipantWithKey: {
            id: string;
            /** @description One of `operator`, `requester`, `worker`. May gain values. */
            role: string;
            name: string;
            externalId: string | null;
            suspended: boolean;
            /** Format: date-time */
            createdAt: string;
            erasedAt: string | null;
            /** @description Absent for viewers and for finance. */
            email?: string | null;
            /** @description Whether she wants mail about her work. */
            notices: boolean;
            /** @description Of a worker's pages and mail, as a BCP 47 tag. */
            language: string | null;
            /** @description When her present address was last invited. */
            invitedAt: string | null;
            /** @description Shown this once. A repeat of the request has null here, and so has what a coordinator adds. */
            apiKey: string | null;
        };
        PayLine: {
            /** @description For a requester, a worker's pseudonym. */
            participantId: string;
            planId: string | null;
            taskId: string | null;
            plannedCents: number;
            /** @description Null until the round is settled. */
            paidCents: number | null;
        };
        Payee: {
            /** @description One of `sepa`, `paypal`, `other`. May gain values. */
            method: string;
            name: string | null;
            /** @description The name in SEPA's characters. */
            nameInFile: string | null;
            /** @description Masked. */
            iban: string | null;
            bic: string | null;
            /** @description Masked. */
            email: string | null;
            /** @description Masked. */
            account: string | null;
            /** Format: date-time */
            updatedAt: string;
        };
        PayeeRemoval: {
            /** @description False if there was none. */
            removed: boolean;
        };
        Payout: {
            id: string;
            participantId: string;
            /** @description One of `operator`, `requester`, `worker`. May gain values. */
            role: string;
            name: string;
            /** @description The party's, as it is now. */
            externalId: string | null;
            /** @description Whether the party is suspended now. */
            suspended: boolean;
            amountCents: number;
            currency: string;
            /** @description One of `pending`, `batched`, `paid`, `failed`. May gain values. */
            status: string;
            reference: string | null;
            /** @description Why it failed. */
            reason: string | null;
            /** Format: date-time */
            createdAt: string;
            /** @description When it was marked paid or failed. */
            closedAt: string | null;
            batchId: string | null;
            /** @description What names it in a batch's file, and so at the bank. */
            bankReference: string;
            /** @description As it was when the payout was batched or marked. Null before that, after erasure, and to staff outside finance. */
            payee: {
                /** @description The party's. */
                name: string;
                externalId: string | null;
                method: string | null;
                /** @description The `name` in her payee details. */
                accountHolder: string | null;
                /** @description Masked. */
                iban: string | null;
                bic: string | null;
                /** @description Masked. */
                email: string | null;
                /** @description Masked. */
                account: string | null;
            } | null;
            /** @description For an operator: what its batch pointed out. */
            warnings: string[];
        };
        PayoutBatch: {
            id: string;
            /** @description One of `pending`, `paid`, `cancelled`. May gain values. */
            status: string;
            /** @description One of `sepa`, `paypal`, `other`. May gain values. */
            method: string;
            currency: string;
            payoutCount: number;
            totalCents: number;
            paidCount: number;
            /** @description The total less what failed, once it is marked paid. */
            paidCents: number;
            /** @description Balances and pending payouts left out. May gain reasons. */
            skipped: {
                suspended: number;
                excluded: number;
                no_payee: number;
                other_method: number;
                /** @description Pending payouts that `includePending` would take. */
                already_pending: number;
                below_minimum: number;
                /** @description Accounts outside the EEA, which need `debtor.address`. */
                no_debtor_address: number;
                /** @description Amounts that the format cannot hold. */
                unfit_amount: number;
            };
            /** @description Those past the limit on rows. Make another batch for them. */
            remainingCount: number;
            warningCounts: {
                payee_changed: number;
                payee_shared: number;
                payee_failed: number;
            };
            debtor: {
                name: string;
                iban: string;
                bic: string | null;
                address: {
                    street: string;
                    buildingNumber?: string;
                    postCode?: string;
                    town: string;
                    country: string;
                } | null;
            } | null;
            executionDate: string | null;
            note: string;
            decimalMark: string;
            reference: string | null;
            /** Format: date-time */
            createdAt: string;
            /** @description When its file was first asked for. */
            downloadedAt: string | null;
            closedAt: string | null;
        };
        PayoutBatchCancellationInput: {
            /**
             * @description Needed once the file was downloaded. Make sure that the bank will not pay it.
             * @default false
             */
            force?: boolean;
        };
        PayoutBatchPaidInput: {
            /** @description Such as the bank's. It stays in the ledger for good, so keep names out of it. */
            reference: string;
            /**
             * @description Those that the bank refused. Their money returns to the balances.
             * @default []
             */
            failed?: {
                /** @description Its `id` or its `bankReference`. */
                payoutId: string;
                /** @description The party sees it. */
                reason: string;
            }[];
        };
        PayoutFailedInput: {
            /** @description The party sees it. */
            reason?: string;
        };
        PayoutPaidInput: {
            /** @description Such as the bank's. It stays in the ledger for good, so keep names out of it. */
            reference?: string;
        };
        Plan: {
            id: string;
            roundId: string;
            taskId: string;
            /** @description For a requester, a pseudonym that lasts one round. */
            workerId: string;
            /** @description One of `active`, `declined`, `lapsed`, `settled`. May gain values. */
            status: string;
            task: {
                title: string;
                sensor: string;
                unit: string | null;
                intervalSeconds: number;
                area: components["schemas"]["Area"] | null;
                browserSensing: boolean;
                staggered: boolean;
                description: string | null;
                /** @description A value beyond it is rejected. It is the task's own, or else what its unit can have. */
                minValue: number | null;
                /** @description A value beyond it is rejected. It is the task's own, or else what its unit can have. */
                maxValue: number | null;
            };
            /**
             * Format: date-time
             * @description The round's window, or the plan's own within it.
             */
            sensingStartsAt: string;
            /** Format: date-time */
            sensingEndsAt: string;
            /** Format: date-time */
            uploadBy: string;
            /** @description It lapses then, unless it was accepted or has a reading. */
            startBy: string | null;
            acceptedAt: string | null;
            /** @description Set by an upheld dispute: its readings count for nothing. */
            voidedAt: string | null;
            replacesPlanId: string | null;
            /** @description Time that left this plan for replacements, with its pay and bonus. */
            reofferedSeconds: number;
            plannedSeconds: number;
            /** @description A promise: she earns it by the share of time that she delivers. */
            plannedPayCents: number;
            /** @description An upper limit, since other teams may have to fund it. */
            plannedBonusCents: number;
            /** @description The length of the slots that hold a reading. Time beyond the plan earns nothing. */
            deliveredSeconds: number;
            readingCount: number;
            paidCents: number | null;
            bonusPaidCents: number | null;
            /** @description When readings count. There may be several, with gaps between them. */
            periods: {
                /** Format: date-time */
                startsAt: string;
                /** Format: date-time */
                endsAt: string;
            }[];
            /** @description Since when it is left out of all results. */
            excludedAt: string | null;
            exclusionReason: string | null;
            /** @description The offer names its device. Null for a requester. */
            offerId: string | null;
            /** @description What kept it from being longer. Null for a requester, and where it is unknown. */
            limitedBy: string | null;
        };
        PlanStatement: {
            planId: string;
            /** @description One of `active`, `declined`, `lapsed`, `settled`. May gain values. */
            status: string;
            intervalSeconds: number;
            /** @description Runs of slots that hold a reading: the first 10000. */
            stretches: {
                /** Format: date-time */
                startsAt: string;
                /** Format: date-time */
                endsAt: string;
                seconds: number;
            }[];
            stretchCount: number;
            plannedSeconds: number;
            deliveredSeconds: number;
            /** @description Delivered time, up to the planned. */
            countedSeconds: number;
            /** @description Counted over planned time. */
            share: number;
            plannedPayCents: number;
            /** @description Planned pay times the share, rounded down. */
            earnedCents: number;
            plannedBonusCents: number;
            /** @description The planned bonus times the share, rounded down. */
            bonusClaimCents: number;
            paidCents: number | null;
            bonusPaidCents: number | null;
            /** @description The arithmetic in words. */
            steps: string[];
        };
        Problem: {
            type: string;
            title: string;
            status: number;
            /** @description One of `invalid_request`, `unauthorized`, `insufficient_funds`, `forbidden`, `suspended`, `not_found`, `request_timeout`, `wrong_state`, `already_exists`, `uploads_still_open`, `mail_off`, `gone`, `too_large`, `unsupported_media_type`, `unusable_request`, `idempotency_key_reused`, `limit_exceeded`, `cost_below_minimum`, `unsupported_by_solver`, `unreadable_file`, `parameter_needed`, `rate_limited`, `internal_error`, `unavailable`. May gain values. */
            code: string;
            /** @description What was wrong, and what to do about it. */
            detail: string;
            /** @description Which case it is, where a program may word that itself. */
            reason?: string;
            /** @description The figures of that case. */
            values?: {
                [key: string]: string | number;
            };
            errors?: {
                pointer: string;
                detail: string;
                /** @description Which case it is, where a program may word that itself. */
                reason?: string;
                /** @description The figures of that case. */
                values?: {
                    [key: string]: string | number;
                };
            }[];
            /** @description The query parameter that settles an ambiguous file. */
            parameter?: string;
            /** @description Values of it that fit the file. */
            candidates?: string[];
        };
        Progress: {
            roundId: string;
            planCount: number;
            /** @description Plans that have delivered any time. */
            startedPlanCount: number;
            readingCount: number;
            plannedSeconds: number;
            deliveredSeconds: number;
            /** @description Delivered time, leaving out what went beyond a plan. */
            countedSeconds: number;
            /** @description Each task that has plans. */
            tasks: {
                taskId: string;
                planCount: number;
                /** @description Plans that have delivered any time. */
                startedPlanCount: number;
                readingCount: number;
                plannedSeconds: number;
                deliveredSeconds: number;
                /** @description Delivered time, leaving out what went beyond a plan. */
                countedSeconds: number;
            }[];
        };
        Publication: {
            id: string;
            title: string;
            licence: string;
            credit: string | null;
            description: string | null;
            opensOn: {
                /** @enum {string} */
                level?: "mean" | "lday" | "levening" | "lnight" | "lden";
                /** Format: date-time */
                startsAt?: string;
            } | null;
            query: {
                sensor: string;
                /** Format: date-time */
                since: string;
                /** Format: date-time */
                until?: string;
                unit?: string;
                by: string;
                period: string;
                timezone?: string;
                resolution: number;
                seriesId?: string;
                scheduleId?: string;
                campaignId?: string;
                bbox?: string;
                threshold?: number;
                values?: string;
                dayParts?: string;
            };
            minContributors: number;
            /** Format: date-time */
            createdAt: string;
            /** @description The last 100, newest first. Only the newest is served. */
            editions: {
                number: number;
                /** @description One of `published`, `upgraded`, `added`, `republished`, `withdrawn`. May gain values. */
                reason: string;
                /** Format: date-time */
                createdAt: string;
            }[];
            ownerId: string;
            /** @description A plan was excluded or put back, and the figures do not show that yet. */
            outOfDate: boolean;
            /** @description Why it gets no new edition, if it has grown too large. */
            problem: string | null;
            /** @description Its page. Only a path, unless `FAIRSENSE_PUBLIC_URL` is set. */
            url: string;
        };
        PublicationPreview: {
            period: string;
            resolution: number;
            /** @description Items that would be shown. */
            itemCount: number;
            /** @description Items that would be withheld altogether. */
            withheldCount: number;
            /** @description Shown items from which some readings would be withheld. */
            partlyWithheldCount: number;
            /** @description The share of the readings that would be behind a figure. */
            shownShare: number;
            /** @description Whether `shownShare` is at least 0.95. */
            passes: boolean;
            timezone: string;
            /** @description The first 100 items of which something would be withheld. */
            withheld: {
                seriesId?: string;
                /** @description That of the series' latest task. */
                title?: string;
                /** @description An H3 index. */
                cell?: string;
                /**
                 * Format: date-time
                 * @description The start of the period.
                 */
                startsAt?: string;
                /** @description The parts of the day that would be withheld, or null for the whole item. */
                parts: ("lday" | "levening" | "lnight")[] | null;
            }[];
            /** @description Unless it passes: the shortest longer period and the smallest larger cell that do. */
            alternatives: {
                period: string;
                resolution: number;
                /** @description Items that would be shown. */
                itemCount: number;
                /** @description Items that would be withheld altogether. */
                withheldCount: number;
                /** @description Shown items from which some readings would be withheld. */
                partlyWithheldCount: number;
                /** @description The share of the readings that would be behind a figure. */
                shownShare: number;
                /** @description Whether `shownShare` is at least 0.95. */
                passes: boolean;
            }[];
        };
        PublicationPreviewRequestInput: {
            title?: string;
            licence?: string;
            credit?: string | null;
            /** @description Your own text, at the top of the page. */
            description?: string | null;
            /** @description The figure and the period that the map shows first. */
            opensOn?: {
                /** @enum {string} */
                level?: "mean" | "lday" | "levening" | "lnight" | "lden";
                /** Format: date-time */
                startsAt?: string;
            } | null;
            /** @description The parameters of `GET /v1/results`. */
            query: {
                sensor: string;
                /**
                 * Format: date-time
                 * @description Takes the hours that start at or after this.
                 */
                since: string;
                /**
                 * Format: date-time
                 * @description Without it, the results grow as rounds settle.
                 */
                until?: string;
                /** @description Needed where the tasks have several. `none` takes those that name none. */
                unit?: string;
                /**
                 * @description A task that does not repeat is a series of its own.
                 * @default all
                 * @enum {string}
                 */
                by?: "all" | "series" | "cell";
                /**
                 * @description In local time. A week starts on Monday.
                 * @default all
                 * @enum {string}
                 */
                period?: "hour" | "day" | "week" | "month" | "all";
                /** @description By default the rounds' own, or else UTC. */
                timezone?: string;
                /** @description Of the H3 cells. Their edges at 8, 9 and 10 are about 530, 200 and 75 m. */
                resolution?: number;
                seriesId?: string;
                scheduleId?: string;
                campaignId?: string;
                /** @description `west,south,east,north`. It tests the centres of the cells at resolution 10. */
                bbox?: string;
                /** @description Adds `daysAbove` and `validDays`. */
                threshold?: number;
                /**
                 * @description `raw` applies no correction, leaves no faulty stretch out, and gives no interval.
                 * @default corrected
                 * @enum {string}
                 */
                values?: "corrected" | "raw";
                /** @description The hours at which day, evening and night begin. By default `7,19,23`. */
                dayParts?: string;
            };
            /**
             * @description A figure is withheld if fewer people are behind it, or one has more than half of its weight.
             * @default 3
             */
            minContributors?: number;
        };
        PushInput: {
            [key: string]: unknown;
        } | {
            [key: string]: unknown;
        }[];
        PushResult: {
            plans: {
                planId: string;
                accepted: number;
                duplicates: number;
                rejected: number;
                /** @description The first hundred. */
                problems: {
                    /** @description A table's line, or the place in a list, from 1. */
                    row: number;
                    /** @description One of `unreadable`, `outside_window`, `in_future`, `out_of_range`, `no_position`, `outside_area`, `wrong_plan`, `conflict`. May gain values. */
                    code: string;
                    detail: string;
                    /** @description Which case it is, where a program may word that itself. */
                    reason?: string;
                    /** @description The figures of that case. */
                    values?: {
                        [key: string]: string | number;
                    };
                }[];
            }[];
            /** @description The quantities that no plan wants. */
            unused: string[];
            /**
             * @description The fields of which nothing is kept, as the push names them.
             * @default []
             */
            unusedColumns: string[];
        };
        Quality: {
            planId: string;
            /** @description How many of the plan's readings were checked. */
            count: number;
            /** @description How many other plans they were compared with. */
            comparedPlanCount: number;
            /** @description False if a limit left out some readings. */
            complete: boolean;
            /** @description At most one of each kind. */
            flags: {
                /** @description Null for an `outlier` by your own `nearMeters`. */
                id: string | null;
                /** @description One of `constant`, `copied`, `impossible_speed`, `outlier`, `repeated`, `spike`, `two_places`, `drift`, `level_shift`, `unrelated`. May gain values. */
                kind: string;
                /** @description The evidence as a sentence. */
                detail: string;
                evidence: {
                    /** @description How many readings the flag is about. */
                    count: number;
                    /**
                     * Format: date-time
                     * @description The time of the first of them.
                     */
                    from: string;
                    /**
                     * Format: date-time
                     * @description The time of the last of them.
                     */
                    to: string;
                    /** @description `constant`: the value. `outlier`: its median at `time`. `spike`: the worst. */
                    value?: number;
                    /**
                     * Format: date-time
                     * @description `impossible_speed`, `outlier`, `spike`, `two_places`: the worst moment.
                     */
                    time?: string;
                    /** @description `copied`, `two_places`: left out if it is another requester's. */
                    otherPlanId?: string;
                    /** @description `copied`: these times less the other plan's. `repeated`: less the earlier stretch's. */
                    shiftSeconds?: number;
                    /** @description `copied`: a value is the other's times this, plus `offset`. */
                    scale?: number;
                    /** @description `copied`: see `scale`. */
                    offset?: number;
                    /** @description `impossible_speed`: the fastest move. `two_places`: how far apart they were, if the caller may see both positions. */
                    distanceMeters?: number;
                    /** @description `impossible_speed`: how long that move took. */
                    durationSeconds?: number;
                    /** @description `outlier`: the nearest team-mates' median at `time`. */
                    teamValue?: number;
                    /** @description `outlier`: the periods in which it was far from them. */
                    farPeriods?: number;
                    /** @description `drift`, `level_shift`: where it stood against its neighbours at first. */
                    before?: number;
                    /** @description And at last. For dust both are ratios, and otherwise differences. */
                    after?: number;
                    /** @description `unrelated`: how its hours follow its neighbours', up to 1. */
                    correlation?: number;
                    /** @description `outlier`: the periods with two or more of them near. */
                    comparedPeriods?: number;
                };
                /** @description Whether its `stretches` are left out of the figures. */
                leftOut: boolean;
                /** @description The first 100 of those that are surely no measurement. None where all might be real. */
                stretches: {
                    /** Format: date-time */
                    startsAt: string;
                    /** Format: date-time */
                    endsAt: string;
                }[];
                /** @description When they were put back into the figures. */
                putBackAt: string | null;
            }[];
        };
        Quote: {
            roundId: string;
            /** @description One of `staffed`, `unstaffed`, `withheld`. May gain values. */
            status: string;
            /** @description Set by the solve. A repeating task has `hours_miss_window` as soon as it is posted. */
            unstaffedReason: string | null;
            /** @description What the quote means, in words. */
            detail: string;
            /** @description The draft's own, or the one suggested. */
            budgetCents: number | null;
            /** @description The draft's own, or the one suggested. */
            maxRateCentsPerHour: number | null;
            /** @description Null, like the rest, if the quote is withheld. */
            plannedSeconds: number | null;
            /** @description How that time is split among the workers. Null if there is no team. */
            planLengths: {
                count: number;
                shortestSeconds: number;
                longestSeconds: number;
            } | null;
            rateCentsPerHour: number | null;
            plannedFeeCents: number | null;
            /** @description The requester's own bonus, at most. */
            plannedBonusCents: number | null;
        };
        QuoteRequestInput: {
            title?: string;
            description?: string | null;
            /** @description A free name such as `noise` or `pm25`. Case, punctuation and common synonyms make no difference. */
            sensor: string;
            unit?: string | null;
            /**
             * @description A slot of this length counts as delivered if it holds a reading.
             * @default 60
             */
            intervalSeconds?: number;
            /** @description Readings below it are rejected. */
            minValue?: number | null;
            /** @description Readings above it are rejected. */
            maxValue?: number | null;
            area?: ({
                lat: number;
                lon: number;
                radiusMeters: number;
                /** @constant */
                type?: "Circle";
            } | {
                /** @constant */
                type: "Polygon";
                coordinates: number[][][];
            } | {
                /** @constant */
                type: "MultiPolygon";
                coordinates: number[][][][];
            } | {
                /** @constant */
                type: "LineString";
                coordinates: number[][];
                /** @description Makes a street of each line: readings count up to half of this to either side. */
                widthMeters?: number | null;
            } | {
                /** @constant */
                type: "MultiLineString";
                coordinates: number[][][];
                /** @description Makes a street of each line: readings count up to half of this to either side. */
                widthMeters?: number | null;
            } | {
                /** @constant */
                type: "GeometryCollection";
                geometries: ({
                    /** @constant */
                    type: "Polygon";
                    coordinates: number[][][];
                } | {
                    /** @constant */
                    type: "MultiPolygon";
                    coordinates: number[][][][];
                } | {
                    /** @constant */
                    type: "LineString";
                    coordinates: number[][];
                    /** @description Makes a street of each line: readings count up to half of this to either side. */
                    widthMeters?: number | null;
                } | {
                    /** @constant */
                    type: "MultiLineString";
                    coordinates: number[][][];
                    /** @description Makes a street of each line: readings count up to half of this to either side. */
                    widthMeters?: number | null;
                } | {
                    /** @enum {string} */
                    type: "Point" | "MultiPoint";
                })[];
                /** @description Makes a street of each line: readings count up to half of this to either side. */
                widthMeters?: number | null;
            } | {
                /** @constant */
                type: "Feature";
                geometry: ({
                    /** @constant */
                    type: "Polygon";
                    coordinates: number[][][];
                } | {
                    /** @constant */
                    type: "MultiPolygon";
                    coordinates: number[][][][];
                } | {
                    /** @constant */
                    type: "LineString";
                    coordinates: number[][];
                    /** @description Makes a street of each line: readings count up to half of this to either side. */
                    widthMeters?: number | null;
                } | {
                    /** @constant */
                    type: "MultiLineString";
                    coordinates: number[][][];
                    /** @description Makes a street of each line: readings count up to half of this to either side. */
                    widthMeters?: number | null;
                } | {
                    /** @constant */
                    type: "GeometryCollection";
                    geometries: ({
                        /** @constant */
                        type: "Polygon";
                        coordinates: number[][][];
                    } | {
                        /** @constant */
                        type: "MultiPolygon";
                        coordinates: number[][][][];
                    } | {
                        /** @constant */
                        type: "LineString";
                        coordinates: number[][];
                        /** @description Makes a street of each line: readings count up to half of this to either side. */
                        widthMeters?: number | null;
                    } | {
                        /** @constant */
                        type: "MultiLineString";
                        coordinates: number[][][];
                        /** @description Makes a street of each line: readings count up to half of this to either side. */
                        widthMeters?: number | null;
                    } | {
                        /** @enum {string} */
                        type: "Point" | "MultiPoint";
                    })[];
                    /** @description Makes a street of each line: readings count up to half of this to either side. */
                    widthMeters?: number | null;
                } | {
                    /** @enum {string} */
                    type: "Point" | "MultiPoint";
                }) | null;
                properties?: {
                    /** @description Makes a street of each line: readings count up to half of this to either side. */
                    widthMeters?: number | null;
                } | null;
                /** @description Makes a street of each line: readings count up to half of this to either side. */
                widthMeters?: number | null;
            } | {
                /** @constant */
                type: "FeatureCollection";
                features: {
                    /** @constant */
                    type: "Feature";
                    geometry: ({
                        /** @constant */
                        type: "Polygon";
                        coordinates: number[][][];
                    } | {
                        /** @constant */
                        type: "MultiPolygon";
                        coordinates: number[][][][];
                    } | {
                        /** @constant */
                        type: "LineString";
                        coordinates: number[][];
                        /** @description Makes a street of each line: readings count up to half of this to either side. */
                        widthMeters?: number | null;
                    } | {
                        /** @constant */
                        type: "MultiLineString";
                        coordinates: number[][][];
                        /** @description Makes a street of each line: readings count up to half of this to either side. */
                        widthMeters?: number | null;
                    } | {
                        /** @constant */
                        type: "GeometryCollection";
                        geometries: ({
                            /** @constant */
                            type: "Polygon";
                            coordinates: number[][][];
                        } | {
                            /** @constant */
                            type: "MultiPolygon";
                            coordinates: number[][][][];
                        } | {
                            /** @constant */
                            type: "LineString";
                            coordinates: number[][];
                            /** @description Makes a street of each line: readings count up to half of this to either side. */
                            widthMeters?: number | null;
                        } | {
                            /** @constant */
                            type: "MultiLineString";
                            coordinates: number[][][];
                            /** @description Makes a street of each line: readings count up to half of this to either side. */
                            widthMeters?: number | null;
                        } | {
                            /** @enum {string} */
                            type: "Point" | "MultiPoint";
                        })[];
                        /** @description Makes a street of each line: readings count up to half of this to either side. */
                        widthMeters?: number | null;
                    } | {
                        /** @enum {string} */
                        type: "Point" | "MultiPoint";
                    }) | null;
                    properties?: {
                        /** @description Makes a street of each line: readings count up to half of this to either side. */
                        widthMeters?: number | null;
                    } | null;
                    /** @description Makes a street of each line: readings count up to half of this to either side. */
                    widthMeters?: number | null;
                }[];
                /** @description Makes a street of each line: readings count up to half of this to either side. */
                widthMeters?: number | null;
            }) | null;
            /** @description When it wants readings. Left out, in all the round's window. */
            hours?: {
                /** @description The days on which it starts. Left out, every day. */
                days?: ("mon" | "tue" | "wed" | "thu" | "fri" | "sat" | "sun")[];
                from: string;
                /** @description On the next day, unless it is later than `from`. */
                to: string;
            }[] | null;
            /** @description Needed, unless `wantedSeconds` is. */
            budgetCents?: number;
            /** @description The most that it pays for an hour. */
            maxRateCentsPerHour?: number | null;
            /** @description What the first hour of data is worth. */
            valueCents?: number | null;
            /**
             * @description With a value: the budget is the fee, and the solver does not choose one.
             * @default false
             */
            fixedFee?: boolean;
            /**
             * @description Lets workers sense noise with their browser's uncalibrated microphone.
             * @default false
             */
            browserSensing?: boolean;
            /**
             * @description Gives each plan periods of its own, so that the team covers the task's hours evenly.
             * @default false
             */
            staggered?: boolean;
            /**
             * @description Posts it again in each of the schedule's rounds, while the balance covers it.
             * @default false
             */
            repeat?: boolean;
            /** @description The id of an earlier task of yours, whose series this one continues. Results across rounds show a series as one place. */
            seriesId?: string | null;
            /** @description The team's sensing time in all. Send it in place of a budget, rate and value. */
            wantedSeconds?: number;
        };
        ReadingsInput: {
            /** Format: date-time */
            time: string;
            value: number;
            lat?: number;
            lon?: number;
        }[];
        ReadingsRemoval: {
            removed: number;
            /** @description The plan's or station's, without those readings. */
            deliveredSeconds: number;
        };
        ResolutionInput: {
            /** @description True voids the disputed readings. False rejects the dispute. */
            upheld: boolean;
            /**
             * Format: date-time
             * @description Voids only the disputed readings from then on.
             */
            since?: string;
            /**
             * Format: date-time
             * @description Voids only the disputed readings before then.
             */
            until?: string;
            /** @description Both sides see it. */
            note?: string | null;
        };
        Results: {
            taskId: string;
            unit: string | null;
            /** @description One of `arithmetic`, `energy`. May gain values. */
            averaging: string;
            /** @description Readings. While there are none, the statistics are null. */
            count: number;
            /** @description How many plans have a reading. */
            planCount: number;
            mean: number | null;
            /** @description The mean in which each plan's slot counts once. */
            timeWeightedMean: number | null;
            median: number | null;
            p95: number | null;
            min: number | null;
            max: number | null;
            coverage: {
                /** @description The share of the window's slots with a reading. */
                time: number;
                /** @description The share of the area's cells with a reading. Null with no area. */
                area: number | null;
            };
            bucketSeconds: number;
            /** @description The buckets with a reading, oldest first. */
            series: {
                /** Format: date-time */
                startsAt: string;
                count: number;
                mean: number;
                min: number;
                max: number;
                /** @description How many plans have a reading here. */
                planCount: number;
            }[];
            cellMeters: number;
            /** @description The cells with a reading, as GeoJSON. Viewers and finance get the hexagons that a publication could show, with no `min` or `max`, and with people in `planCount`. */
            cells: {
                /** @constant */
                type: "FeatureCollection";
                features: {
                    /** @constant */
                    type: "Feature";
                    geometry: {
                        /** @constant */
                        type: "Polygon";
                        coordinates: number[][][];
                    };
                    properties: {
                        count: number;
                        mean: number;
                        min: number | null;
                        max: number | null;
                        /** @description How many plans have a reading here. */
                        planCount: number;
                    };
                }[];
            };
        };
        Round: {
            id: string;
            name: string;
            /** @description One of `open`, `solving`, `sensing`, `settling`, `settled`, `cancelled`. May gain values. */
            status: string;
            /** @description The schedule that opened it. */
            scheduleId: string | null;
            /** @description The campaign of which it is a day. */
            campaignId: string | null;
            /** Format: date-time */
            sensingStartsAt: string;
            /** Format: date-time */
            sensingEndsAt: string;
            /**
             * Format: date-time
             * @description The window's end plus `graceSeconds`.
             */
            uploadBy: string;
            solveAt: string | null;
            settleAt: string | null;
            timezone: string | null;
            graceSeconds: number;
            reviewSeconds: number;
            startWithinSeconds: number | null;
            minPlanSeconds: number;
            minCostCentsPerHour: number;
            maxSecondsPerWeek: number | null;
            minDeliveredShare: number | null;
            maxTasksPerRequester: number | null;
            settings: {
                /**
                 * @description How plans and pay are decided. Under `auction`, a false cost never pays.
                 * @default faim
                 * @enum {string}
                 */
                mechanism: "faim" | "faim-plus" | "mlmf" | "opt" | "mm" | "auction";
                /**
                 * @description `stable` looks for an equilibrium; `paper` runs the paper's Algorithms 1 and 2.
                 * @default stable
                 * @enum {string}
                 */
                solver: "stable" | "paper";
                /**
                 * @description The base of the benefit's logarithm. At 2, a task's value is its first hour's worth.
                 * @default 2
                 */
                alpha: number;
                /**
                 * @description The fairness threshold: the most that the relative losses may add up to.
                 * @default 1
                 */
                xi: number;
                /** @description Pins the share of each fee that is paid by the hour. Not for `mlmf` or `auction`. */
                delta?: number;
                /**
                 * @description The step by which the search lowers delta.
                 * @default 0.01
                 */
                deltaStep: number;
                /**
                 * @description The search ends after this many steps in a row without an improvement.
                 * @default 10
                 */
                patience: number;
                /**
                 * @description A delta below 1 is used only if it raises welfare by this share or more.
                 * @default 0.001
                 */
                minGain: number;
                /**
                 * @description Decides among equilibria. The same market, seed and solver version repeat exactly.
                 * @default 1
                 */
                seed: number;
            };
            taskCount: number;
            offerCount: number;
            /** Format: date-time */
            createdAt: string;
            solvedAt: string | null;
            settledAt: string | null;
            /** @description For operators: why the last solve failed. */
            lastError?: string | null;
            /** @description For operators: the outcome's top-level figures, in cents and hours. */
            summary?: {
                solverVersion: number;
                /** @description The share of each fee that is paid by the hour. */
                delta: number;
                /** @description The sum of all bonuses. */
                pool: number;
                /** @description The sum of everyone's gain. */
                welfare: number;
                /** @description Welfare in the equilibrium at delta 1. */
                referenceWelfare: number;
                /** @description The sum of relative losses; null if a party that had a gain keeps none. */
                xiAchieved: number | null;
                certificate: {
                    /**
                     * @description What was checked. Only stored outcomes of `equilibrium` may lack it.
                     * @enum {string}
                     */
                    kind?: "equilibrium" | "auction";
                    /** @description No regret is above 1e-7 times the largest fee. In an auction: every plan covers its cost, and every limit is kept. */
                    equilibrium: boolean;
                    /** @description The most that one worker could add by leaving her plan. */
                    maxRegret: number;
                    /** @description How many workers have a regret above that tolerance. */
                    workersWithRegret: number;
                    /** @description The solver came to rest, and did not cycle or run out of work. */
                    converged: boolean;
                };
                /** @description Each delta that was tried. */
                search: {
                    delta: number;
                    welfare: number;
                    pool: number;
                    /** @description The step meets the mechanism's conditions. */
                    acceptable: boolean;
                }[];
                staffedTaskCount: number;
                planCount: number;
                plannedSeconds: number;
                plannedFeeCents: number;
                plannedBonusCents: number;
            } | null;
        };
        RoundChangeInput: {
            name?: string;
            /**
             * Format: date-time
             * @description May lie in the past, to replay readings that were taken then.
             */
            sensingStartsAt?: string;
            /**
             * Format: date-time
             * @description At most 366 days after the start.
             */
            sensingEndsAt?: string;
            /** @description When the round solves by itself. */
            solveAt?: string | null;
            /** @description When it settles by itself; not before `uploadBy`. */
            settleAt?: string | null;
            /** @description The zone of `hours`, `availability`, and uploaded times that have no offset. */
            timezone?: string | null;
            /** @description How long after the window uploads are sure to be taken. */
            graceSeconds?: number;
            /** @description How long an open dispute may delay `settleAt`. */
            reviewSeconds?: number;
            /** @description A plan lapses if it has no reading this long into its window, unless accepted. */
            startWithinSeconds?: number | null;
            /** @description The shortest plan. */
            minPlanSeconds?: number;
            /** @description The lowest cost that an offer may declare. */
            minCostCentsPerHour?: number;
            /** @description The most that one person is planned for in the rounds that start in any seven days. */
            maxSecondsPerWeek?: number | null;
            /** @description Leaves out whoever delivered less than this share in the last 28 days, over three plans or more. */
            minDeliveredShare?: number | null;
            /** @description The most tasks that one requester may post. Lowering it withdraws none. */
            maxTasksPerRequester?: number | null;
            /** @description Only those named change. A `delta` of null unpins it. */
            settings?: {
                /**
                 * @description How plans and pay are decided. Under `auction`, a false cost never pays.
                 * @enum {string}
                 */
                mechanism?: "faim" | "faim-plus" | "mlmf" | "opt" | "mm" | "auction";
                /**
                 * @description `stable` looks for an equilibrium; `paper` runs the paper's Algorithms 1 and 2.
                 * @enum {string}
                 */
                solver?: "stable" | "paper";
                /** @description The base of the benefit's logarithm. At 2, a task's value is its first hour's worth. */
                alpha?: number;
                /** @description The fairness threshold: the most that the relative losses may add up to. */
                xi?: number;
                delta?: number | null;
                /** @description The step by which the search lowers delta. */
                deltaStep?: number;
                /** @description The search ends after this many steps in a row without an improvement. */
                patience?: number;
                /** @description A delta below 1 is used only if it raises welfare by this share or more. */
                minGain?: number;
                /** @description Decides among equilibria. The same market, seed and solver version repeat exactly. */
                seed?: number;
            };
        };
        RoundMap: {
            roundId: string;
            tasks: {
                id: string;
                title: string;
                /** @description One of `open`, `staffed`, `unstaffed`, `withdrawn`, `settled`. May gain values. */
                status: string;
                /** @description Where polygons are many and large, the circle around each. */
                area: components["schemas"]["Area"];
            }[];
            offers: {
                lat: number;
                lon: number;
                /** @description How many it stands for. */
                count: number;
                /** @description How many of them have a plan. */
                plannedCount: number;
                /** @description The task on which most of those work. */
                taskId: string | null;
                /** @description Set where the count is 1. */
                workerId: string | null;
            }[];
            /** @description There were over 2000, so each entry is the mean of those in a grid's cell. */
            merged: boolean;
            /** @description Offers that have no location. */
            unplacedOfferCount: number;
        };
        Schedule: {
            id: string;
            name: string;
            /** @description One of `active`, `stopped`. May gain values. */
            status: string;
            /** @description A paused schedule stays `active`. */
            paused: boolean;
            cron: string;
            timezone: string;
            openSeconds: number;
            noticeSeconds: number;
            sensingSeconds: number;
            graceSeconds: number;
            reviewSeconds: number;
            startWithinSeconds: number | null;
            minPlanSeconds: number;
            minCostCentsPerHour: number;
            maxSecondsPerWeek: number | null;
            minDeliveredShare: number | null;
            maxTasksPerRequester: number | null;
            settings: {
                /**
                 * @description How plans and pay are decided. Under `auction`, a false cost never pays.
                 * @default faim
                 * @enum {string}
                 */
                mechanism: "faim" | "faim-plus" | "mlmf" | "opt" | "mm" | "auction";
                /**
                 * @description `stable` looks for an equilibrium; `paper` runs the paper's Algorithms 1 and 2.
                 * @default stable
                 * @enum {string}
                 */
                solver: "stable" | "paper";
                /**
                 * @description The base of the benefit's logarithm. At 2, a task's value is its first hour's worth.
                 * @default 2
                 */
                alpha: number;
                /**
                 * @description The fairness threshold: the most that the relative losses may add up to.
                 * @default 1
                 */
                xi: number;
                /** @description Pins the share of each fee that is paid by the hour. Not for `mlmf` or `auction`. */
                delta?: number;
                /**
                 * @description The step by which the search lowers delta.
                 * @default 0.01
                 */
                deltaStep: number;
                /**
                 * @description The search ends after this many steps in a row without an improvement.
                 * @default 10
                 */
                patience: number;
                /**
                 * @description A delta below 1 is used only if it raises welfare by this share or more.
                 * @default 0.001
                 */
                minGain: number;
                /**
                 * @description Decides among equilibria. The same market, seed and solver version repeat exactly.
                 * @default 1
                 */
                seed: number;
            };
            /** @description Null while it is paused, and once it is stopped. */
            nextOpensAt: string | null;
            /** Format: date-time */
            createdAt: string;
        };
        ScheduleChangeInput: {
            name?: string;
            /** @description When a round opens: minute, hour, day, month and weekday. */
            cron?: string;
            /** @description The zone of `cron`, and of each round. */
            timezone?: string;
            /** @description How long a round takes tasks and offers before it solves. */
            openSeconds?: number;
            /** @description From the solve to the start of the window. */
            noticeSeconds?: number;
            /** @description The length of the window. */
            sensingSeconds?: number;
            /** @description Opens no round until it is false again. Repeats survive the pause. */
            paused?: boolean;
            /** @description How long after the window uploads are sure to be taken. */
            graceSeconds?: number;
            /** @description How long an open dispute may delay `settleAt`. */
            reviewSeconds?: number;
            /** @description A plan lapses if it has no reading this long into its window, unless accepted. */
            startWithinSeconds?: number | null;
            /** @description The shortest plan. */
            minPlanSeconds?: number;
            /** @description The lowest cost that an offer may declare. */
            minCostCentsPerHour?: number;
            /** @description The most that one person is planned for in the rounds that start in any seven days. */
            maxSecondsPerWeek?: number | null;
            /** @description Leaves out whoever delivered less than this share in the last 28 days, over three plans or more. */
            minDeliveredShare?: number | null;
            /** @description The most tasks that one requester may post. Lowering it withdraws none. */
            maxTasksPerRequester?: number | null;
            /** @description Only those named change. A `delta` of null unpins it. */
            settings?: {
                /**
                 * @description How plans and pay are decided. Under `auction`, a false cost never pays.
                 * @enum {string}
                 */
                mechanism?: "faim" | "faim-plus" | "mlmf" | "opt" | "mm" | "auction";
                /**
                 * @description `stable` looks for an equilibrium; `paper` runs the paper's Algorithms 1 and 2.
                 * @enum {string}
                 */
                solver?: "stable" | "paper";
                /** @description The base of the benefit's logarithm. At 2, a task's value is its first hour's worth. */
                alpha?: number;
                /** @description The fairness threshold: the most that the relative losses may add up to. */
                xi?: number;
                delta?: number | null;
                /** @description The step by which the search lowers delta. */
                deltaStep?: number;
                /** @description The search ends after this many steps in a row without an improvement. */
                patience?: number;
                /** @description A delta below 1 is used only if it raises welfare by this share or more. */
                minGain?: number;
                /** @description Decides among equilibria. The same market, seed and solver version repeat exactly. */
                seed?: number;
            };
        };
        SettleInput: {
            /**
             * @description Settles before `uploadBy`, or with open disputes. Readings that come later earn nothing, and open disputes expire.
             * @default false
             */
            force?: boolean;
        };
        Settlement: {
            roundId: string;
            delta: number;
            /** @description What left the holds for good. */
            chargedCents: number;
            /** @description Pay for delivered time. */
            paymentsCents: number;
            /** @description What was still held at settling, and went back. */
            refundedCents: number;
            /** @description What went back earlier, since the plans did not need it. */
            freedAtSolvingCents: number;
            plannedSeconds: number;
            deliveredSeconds: number;
            /** @description Delivered time, leaving out what went beyond a plan. */
            countedSeconds: number;
            /** @description With `paymentsCents`, it makes up `chargedCents`. */
            bonusesCents: number;
            tasks: {
                taskId: string;
                requesterId: string;
                title: string;
                plannedFeeCents: number;
                /** @description What left the holds for good. */
                chargedCents: number;
                /** @description Pay for delivered time. */
                paymentsCents: number;
                /** @description What was still held at settling, and went back. */
                refundedCents: number;
                /** @description What went back earlier, since the plans did not need it. */
                freedAtSolvingCents: number;
                plannedSeconds: number;
                deliveredSeconds: number;
                /** @description Delivered time, leaving out what went beyond a plan. */
                countedSeconds: number;
                /** @description What it paid toward bonuses. */
                poolCents: number;
                /** @description The requester's own bonus. */
                bonusPaidCents: number;
            }[];
        };
        SignIn: {
            apiKey: string;
            /** Format: date-time */
            expiresAt: string;
        };
        SignInLink: {
            /** @description Only a path, unless FAIRSENSE_PUBLIC_URL is set. Shown this once. A repeat of the request has null here. */
            url: string | null;
            /** @description Shown this once. A repeat of the request has null here. */
            token: string | null;
            /** Format: date-time */
            expiresAt: string;
        };
        SignOut: {
            revoked: boolean;
        };
        Staff: {
            id: string;
            /** @description One of `operator`. May gain values. */
            role: string;
            /** @description One of `viewer`, `coordinator`, `finance`, `admin`. May gain values. */
            staffRole: string;
            name: string;
            email: string | null;
            suspended: boolean;
            /** Format: date-time */
            createdAt: string;
            invitedAt: string | null;
        };
        StaffChangeInput: {
            name?: string;
            email?: string | null;
            /** @enum {string} */
            staffRole?: "viewer" | "coordinator" | "finance" | "admin";
            /** @description Takes her off the staff: her keys and links end for good. */
            suspended?: boolean;
        };
        StaffWithKey: {
            id: string;
            /** @description One of `operator`. May gain values. */
            role: string;
            /** @description One of `viewer`, `coordinator`, `finance`, `admin`. May gain values. */
            staffRole: string;
            name: string;
            email: string | null;
            suspended: boolean;
            /** Format: date-time */
            createdAt: string;
            invitedAt: string | null;
            /** @description Shown this once. A repeat of the request has null here, and so has what a coordinator adds. */
            apiKey: string | null;
        };
        Station: {
            id: string;
            requesterId: string;
            name: string;
            sensor: string;
            unit: string | null;
            location: {
                lat: number;
                lon: number;
            };
            nearMeters: number;
            intervalSeconds: number;
            readingCount: number;
            /** Format: date-time */
            createdAt: string;
        };
        StationChangeInput: {
            name?: string;
            sensor?: string;
            /** @description It is compared with the tasks that have this unit. */
            unit?: string | null;
            location?: {
                lat: number;
                lon: number;
            };
            /** @description An instrument within this distance is taken to measure the same thing. */
            nearMeters?: number;
            /** @description The time from one of its readings to the next. */
            intervalSeconds?: number;
        };
        StationReading: {
            /** Format: date-time */
            time: string;
            value: number;
        };
        StationResults: {
            items: {
                /**
                 * Format: date-time
                 * @description The start of the period.
                 */
                startsAt?: string;
                /** @description Readings. */
                count: number;
                /** @description The mean of the hourly means. For decibels, an energy mean. */
                mean: number;
                /** @description Hourly means. */
                hourCount: number;
                /** @description For decibels: the day, by default 07:00 to 19:00. Null with no readings then. */
                lday?: number | null;
                /** @description For decibels: the evening, by default 19:00 to 23:00. Null with no readings then. */
                levening?: number | null;
                /** @description For decibels: the night, by default 23:00 to 07:00. Null with no readings then. */
                lnight?: number | null;
                /** @description For decibels: all three, with 5 dB added in the evening and 10 at night. Null with no readings then. */
                lden?: number | null;
            }[];
            unit: string | null;
            /** @description The zone of the hours and periods. */
            timezone: string;
            /** @description `energy` for decibels, and otherwise `arithmetic`. */
            averaging: string;
        };
        StoredMarket: {
            tasks: {
                id: string;
                /** @description Sets the benefit of T hours: value × log_alpha(1 + T). */
                value?: number;
                /** @description The highest fee that the solver may choose. */
                budget?: number;
                /** @description A fixed fee. Without it the solver chooses the fee. */
                fee?: number;
                /** @description The most that the task pays for an hour. */
                maxRate?: number;
                sensor?: string;
                area?: {
                    lat: number;
                    lon: number;
                    radiusMeters: number;
                };
            }[];
            workers: {
                id: string;
                /** @description What an hour costs the worker. */
                cost: number;
                maxHours?: number;
                sensors?: string[];
                location?: {
                    lat: number;
                    lon: number;
                };
                /** @description How far she goes to the edge of a task's area. */
                rangeMeters?: number;
                /** @description The only tasks that she takes. */
                taskIds?: string[];
            }[];
            settings: {
                /**
                 * @description How plans and pay are decided. Under `auction`, a false cost never pays.
                 * @default faim
                 * @enum {string}
                 */
                mechanism: "faim" | "faim-plus" | "mlmf" | "opt" | "mm" | "auction";
                /**
                 * @description `stable` looks for an equilibrium; `paper` runs the paper's Algorithms 1 and 2.
                 * @default stable
                 * @enum {string}
                 */
                solver: "stable" | "paper";
                /**
                 * @description The base of the benefit's logarithm. At 2, a task's value is its first hour's worth.
                 * @default 2
                 */
                alpha: number;
                /**
                 * @description The fairness threshold: the most that the relative losses may add up to.
                 * @default 1
                 */
                xi: number;
                /** @description Pins the share of each fee that is paid by the hour. Not for `mlmf` or `auction`. */
                delta?: number;
                /**
                 * @description The step by which the search lowers delta.
                 * @default 0.01
                 */
                deltaStep: number;
                /**
                 * @description The search ends after this many steps in a row without an improvement.
                 * @default 10
                 */
                patience: number;
                /**
                 * @description A delta below 1 is used only if it raises welfare by this share or more.
                 * @default 0.001
                 */
                minGain: number;
                /**
                 * @description The shortest plan, in hours.
                 * @default 0
                 */
                minHours: number;
                /**
                 * @description Decides among equilibria. The same market, seed and solver version repeat exactly.
                 * @default 1
                 */
                seed: number;
            };
            /** @description An erasure took locations out of this round's market, so it may solve otherwise. */
            redacted?: boolean;
        };
        StoredReading: {
            /** Format: date-time */
            time: string;
            value: number;
            /** @description Viewers and finance get null, here and in `lon`. */
            lat: number | null;
            lon: number | null;
            unit: string | null;
            planId: string;
            /** @description A requester gets a pseudonym that lasts one round. */
            workerId: string;
        };
        Stretch: {
            days?: ("mon" | "tue" | "wed" | "thu" | "fri" | "sat" | "sun")[];
            from: string;
            to: string;
        };
        /** @description The fields from `requesterId` to `bonusPaidCents` are for its owner and operators. */
        Task: {
            id: string;
            roundId: string;
            /** @description One of `open`, `staffed`, `unstaffed`, `withdrawn`, `settled`. May gain values. */
            status: string;
            title: string;
            description: string | null;
            sensor: string;
            unit: string | null;
            intervalSeconds: number;
            minValue: number | null;
            maxValue: number | null;
            area: components["schemas"]["Area"] | null;
            browserSensing: boolean;
            staggered: boolean;
            maxRateCentsPerHour: number | null;
            /** @description The solved rate, rounded to a cent. */
            rateCentsPerHour: number | null;
            /** @description Set by the solve. A repeating task has `hours_miss_window` as soon as it is posted. */
            unstaffedReason: string | null;
            /** Format: date-time */
            createdAt: string;
            requesterId?: string;
            budgetCents?: number;
            valueCents?: number | null;
            fixedFee?: boolean;
            repeat?: boolean;
            /** @description The id of its series' first task, or in a campaign that of its place. Null if it is in no series. */
            seriesId?: string | null;
            plannedSeconds?: number | null;
            plannedFeeCents?: number | null;
            /** @description The requester's own bonus, at most. */
            plannedBonusCents?: number | null;
            deliveredSeconds?: number | null;
            chargedCents?: number | null;
            bonusPaidCents?: number | null;
            hours: components["schemas"]["Stretch"][] | null;
        };
        TaskChangeInput: {
            title?: string;
            description?: string | null;
            /** @description A free name such as `noise` or `pm25`. Case, punctuation and common synonyms make no difference. */
            sensor?: string;
            unit?: string | null;
            /** @description A slot of this length counts as delivered if it holds a reading. */
            intervalSeconds?: number;
            /** @description Readings below it are rejected. */
            minValue?: number | null;
            /** @description Readings above it are rejected. */
            maxValue?: number | null;
            area?: ({
                lat: number;
                lon: number;
                radiusMeters: number;
                /** @constant */
                type?: "Circle";
            } | {
                /** @constant */
                type: "Polygon";
                coordinates: number[][][];
            } | {
                /** @constant */
                type: "MultiPolygon";
                coordinates: number[][][][];
            } | {
                /** @constant */
                type: "LineString";
                coordinates: number[][];
                /** @description Makes a street of each line: readings count up to half of this to either side. */
                widthMeters?: number | null;
            } | {
                /** @constant */
                type: "MultiLineString";
                coordinates: number[][][];
                /** @description Makes a street of each line: readings count up to half of this to either side. */
                widthMeters?: number | null;
            } | {
                /** @constant */
                type: "GeometryCollection";
                geometries: ({
                    /** @constant */
                    type: "Polygon";
                    coordinates: number[][][];
                } | {
                    /** @constant */
                    type: "MultiPolygon";
                    coordinates: number[][][][];
                } | {
                    /** @constant */
                    type: "LineString";
                    coordinates: number[][];
                    /** @description Makes a street of each line: readings count up to half of this to either side. */
                    widthMeters?: number | null;
                } | {
                    /** @constant */
                    type: "MultiLineString";
                    coordinates: number[][][];
                    /** @description Makes a street of each line: readings count up to half of this to either side. */
                    widthMeters?: number | null;
                } | {
                    /** @enum {string} */
                    type: "Point" | "MultiPoint";
                })[];
                /** @description Makes a street of each line: readings count up to half of this to either side. */
                widthMeters?: number | null;
            } | {
                /** @constant */
                type: "Feature";
                geometry: ({
                    /** @constant */
                    type: "Polygon";
                    coordinates: number[][][];
                } | {
                    /** @constant */
                    type: "MultiPolygon";
                    coordinates: number[][][][];
                } | {
                    /** @constant */
                    type: "LineString";
                    coordinates: number[][];
                    /** @description Makes a street of each line: readings count up to half of this to either side. */
                    widthMeters?: number | null;
                } | {
                    /** @constant */
                    type: "MultiLineString";
                    coordinates: number[][][];
                    /** @description Makes a street of each line: readings count up to half of this to either side. */
                    widthMeters?: number | null;
                } | {
                    /** @constant */
                    type: "GeometryCollection";
                    geometries: ({
                        /** @constant */
                        type: "Polygon";
                        coordinates: number[][][];
                    } | {
                        /** @constant */
                        type: "MultiPolygon";
                        coordinates: number[][][][];
                    } | {
                        /** @constant */
                        type: "LineString";
                        coordinates: number[][];
                        /** @description Makes a street of each line: readings count up to half of this to either side. */
                        widthMeters?: number | null;
                    } | {
                        /** @constant */
                        type: "MultiLineString";
                        coordinates: number[][][];
                        /** @description Makes a street of each line: readings count up to half of this to either side. */
                        widthMeters?: number | null;
                    } | {
                        /** @enum {string} */
                        type: "Point" | "MultiPoint";
                    })[];
                    /** @description Makes a street of each line: readings count up to half of this to either side. */
                    widthMeters?: number | null;
                } | {
                    /** @enum {string} */
                    type: "Point" | "MultiPoint";
                }) | null;
                properties?: {
                    /** @description Makes a street of each line: readings count up to half of this to either side. */
                    widthMeters?: number | null;
                } | null;
                /** @description Makes a street of each line: readings count up to half of this to either side. */
                widthMeters?: number | null;
            } | {
                /** @constant */
                type: "FeatureCollection";
                features: {
                    /** @constant */
                    type: "Feature";
                    geometry: ({
                        /** @constant */
                        type: "Polygon";
                        coordinates: number[][][];
                    } | {
                        /** @constant */
                        type: "MultiPolygon";
                        coordinates: number[][][][];
                    } | {
                        /** @constant */
                        type: "LineString";
                        coordinates: number[][];
                        /** @description Makes a street of each line: readings count up to half of this to either side. */
                        widthMeters?: number | null;
                    } | {
                        /** @constant */
                        type: "MultiLineString";
                        coordinates: number[][][];
                        /** @description Makes a street of each line: readings count up to half of this to either side. */
                        widthMeters?: number | null;
                    } | {
                        /** @constant */
                        type: "GeometryCollection";
                        geometries: ({
                            /** @constant */
                            type: "Polygon";
                            coordinates: number[][][];
                        } | {
                            /** @constant */
                            type: "MultiPolygon";
                            coordinates: number[][][][];
                        } | {
                            /** @constant */
                            type: "LineString";
                            coordinates: number[][];
                            /** @description Makes a street of each line: readings count up to half of this to either side. */
                            widthMeters?: number | null;
                        } | {
                            /** @constant */
                            type: "MultiLineString";
                            coordinates: number[][][];
                            /** @description Makes a street of each line: readings count up to half of this to either side. */
                            widthMeters?: number | null;
                        } | {
                            /** @enum {string} */
                            type: "Point" | "MultiPoint";
                        })[];
                        /** @description Makes a street of each line: readings count up to half of this to either side. */
                        widthMeters?: number | null;
                    } | {
                        /** @enum {string} */
                        type: "Point" | "MultiPoint";
                    }) | null;
                    properties?: {
                        /** @description Makes a street of each line: readings count up to half of this to either side. */
                        widthMeters?: number | null;
                    } | null;
                    /** @description Makes a street of each line: readings count up to half of this to either side. */
                    widthMeters?: number | null;
                }[];
                /** @description Makes a street of each line: readings count up to half of this to either side. */
                widthMeters?: number | null;
            }) | null;
            /** @description When it wants readings. Left out, in all the round's window. */
            hours?: {
                /** @description The days on which it starts. Left out, every day. */
                days?: ("mon" | "tue" | "wed" | "thu" | "fri" | "sat" | "sun")[];
                from: string;
                /** @description On the next day, unless it is later than `from`. */
                to: string;
            }[] | null;
            /** @description Held at once, and the most that the task can cost. */
            budgetCents?: number;
            /** @description The most that it pays for an hour. */
            maxRateCentsPerHour?: number | null;
            /** @description What the first hour of data is worth. */
            valueCents?: number | null;
            /** @description With a value: the budget is the fee, and the solver does not choose one. */
            fixedFee?: boolean;
            /** @description Lets workers sense noise with their browser's uncalibrated microphone. */
            browserSensing?: boolean;
            /** @description Gives each plan periods of its own, so that the team covers the task's hours evenly. */
            staggered?: boolean;
            /** @description Posts it again in each of the schedule's rounds, while the balance covers it. */
            repeat?: boolean;
        };
        Transfer: {
            id: string;
            /** @description One of `deposit`, `hold`, `release`, `payment`, `pool`, `bonus`, `adjustment`, `payout`, `payout_paid`, `payout_failed`. May gain values. */
            kind: string;
            from: {
                /** @description One of `world`, `requester`, `worker`, `hold`, `pool`, `payout`. May gain values. */
                type: string;
                id: string;
            };
            to: {
                /** @description One of `world`, `requester`, `worker`, `hold`, `pool`, `payout`. May gain values. */
                type: string;
                id: string;
            };
            amountCents: number;
            roundId: string | null;
            taskId: string | null;
            planId: string | null;
            reference: string | null;
            /** Format: date-time */
            createdAt: string;
            /** @description For operators: who caused it. Absent where a timer did, or it was not recorded. */
            actor?: {
                id: string;
                /** @description One of `operator`, `requester`, `worker`. May gain values. */
                role: string;
            };
            /** @description The batch of payouts that made it. */
            batchId: string | null;
        };
        Unsubscribed: {
            notices: boolean;
        };
        UploadResult: {
            accepted: number;
            duplicates: number;
            rejected: number;
            /**
             * @description Rows of another series or quantity.
             * @default 0
             */
            skipped: number;
            /**
             * @description The columns or fields of which nothing is kept, up to a hundred.
             * @default []
             */
            unusedColumns: string[];
            /** @description The first hundred. */
            problems: {
                /** @description A table's line, or the place in a list, from 1. */
                row: number;
                /** @description One of `unreadable`, `outside_window`, `in_future`, `out_of_range`, `no_position`, `outside_area`, `wrong_plan`, `conflict`. May gain values. */
                code: string;
                detail: string;
                /** @description Which case it is, where a program may word that itself. */
                reason?: string;
                /** @description The figures of that case. */
                values?: {
                    [key: string]: string | number;
                };
            }[];
            /** @description The plan's or station's, with this upload. */
            deliveredSeconds: number;
            /** @description With `replace`: the readings that made way. */
            removed?: number;
            /** @description In a dry run. Times and values are those of the rows that meet the task's rules, or of all rows if none does. */
            understood?: {
                /** @description One of `csv`, `json`, `geojson`, `gpx`, `xlsx`, `bgeigie`. May gain values. */
                format: string;
                /** @description The file of the archive, or the sheet, that was read. */
                entry: string | null;
                /** @description All the archive's files, or the workbook's sheets. */
                entries: string[];
                columns: string[];
                /** @description Several are joined by commas. */
                timeColumn: string | null;
                valueColumn: string | null;
                /** @description As the file states it, known to the service or not. */
                unit: string | null;
                /** @description Whether values were converted from that unit to the task's. */
                converted: boolean;
                /** @description How far times were moved back, since they end their intervals. Else 0. */
                shiftSeconds: number;
                /** @description The zone that local times were read in. Null if every time has its own offset. */
                timezone: string | null;
                dateOrder: string | null;
                firstTime: string | null;
                lastTime: string | null;
                min: number | null;
                max: number | null;
                /** @description The first five readings. */
                sample: {
                    /** Format: date-time */
                    time: string;
                    value: number;
                    lat: number | null;
                    lon: number | null;
                }[];
                /** @description For a plot: the lowest and the highest reading of each of up to 100 equal parts of the rows. */
                outline: {
                    /** Format: date-time */
                    time: string;
                    value: number;
                }[];
            };
        };
        Webhook: {
            id: string;
            ownerId: string;
            url: string;
            types: string[] | null;
            enabled: boolean;
            disabledReason: string | null;
            /** @description Every attempt since then has failed. */
            failingSince: string | null;
            lastDeliveredAt: string | null;
            /** Format: date-time */
            createdAt: string;
        };
        WebhookChangeInput: {
            url?: string;
            /** @description The types of event to send. Null sends all. */
            types?: ("round.opened" | "round.changed" | "round.solving" | "round.solve_failed" | "round.solved" | "round.settling_delayed" | "round.settling" | "round.settled" | "round.cancelled" | "task.posted" | "task.changed" | "task.withdrawn" | "task.staffed" | "task.unstaffed" | "task.plan_declined" | "task.plan_lapsed" | "task.settled" | "task.repeat_ended" | "offer.posted" | "offer.changed" | "offer.withdrawn" | "offer.idle" | "offer.settled" | "offer.repeat_ended" | "plan.created" | "plan.accepted" | "plan.declined" | "plan.lapsed" | "plan.resumed" | "plan.readings_removed" | "plan.readings_replaced" | "plan.flagged" | "plan.excluded" | "plan.restored" | "plan.settled" | "dispute.opened" | "dispute.answered" | "dispute.upheld" | "dispute.rejected" | "dispute.expired" | "publication.created" | "publication.revised" | "publication.outdated" | "publication.deleted" | "schedule.created" | "schedule.changed" | "schedule.rounds_missed" | "schedule.stopped" | "campaign.created" | "campaign.changed" | "campaign.started" | "campaign.paused" | "campaign.resumed" | "campaign.ended" | "campaign.day_planned" | "campaign.day_skipped" | "campaign.day_failed" | "campaign.balance_low" | "campaign.balance_short" | "campaign.message_sent" | "member.invited" | "member.joined" | "member.enrolled" | "member.changed" | "member.silent" | "member.returned" | "member.left" | "deposit.recorded" | "adjustment.recorded" | "payout.requested" | "payout.batched" | "payout.paid" | "payout.failed" | "payout_batch.created" | "payout_batch.downloaded" | "payout_batch.paid" | "payout_batch.cancelled" | "payee.changed" | "payee.removed" | "operator.created" | "operator.changed" | "operator.invited" | "operator.link_given" | "requester.created" | "requester.changed" | "requester.invited" | "requester.link_given" | "worker.created" | "worker.changed" | "worker.invited" | "worker.link_given" | "worker.erased" | "worker.locations_erased" | "worker.phone_changed" | "key.created" | "key.revoked" | "device.created" | "device.changed" | "device.token_replaced" | "device.removed" | "station.created" | "station.changed" | "station.readings_changed" | "station.removed" | "instrument.corrected" | "instrument.excluded" | "instrument.restored" | "calibration.changed" | "webhook.created" | "webhook.changed" | "webhook.disabled" | "webhook.deleted")[] | null;
            enabled?: boolean;
        };
        WebhookWithSecret: {
            id: string;
            ownerId: string;
            url: string;
            types: string[] | null;
            enabled: boolean;
            disabledReason: string | null;
            /** @description Every attempt since then has failed. */
            failingSince: string | null;
            lastDeliveredAt: string | null;
            /** Format: date-time */
            createdAt: string;
            /** @description Shown this once. A repeat of the request has null here. */
            secret: string | null;
        };
        Welcome: {
            campaign: components["schemas"]["Campaign"];
            state: string | null;
            needsConsent: boolean;
            /** @description Hers, if she has one. */
            language: string | null;
        };
        WelcomeRequestInput: {
            /** @description What follows `#token=` in the link. */
            token: string;
        };
        WorkShares: {
            /** @description The people with an offer in a round that was solved. */
            offeredCount: number;
            /** @description Those of them with planned time. */
            workedCount: number;
            /** @description 1 if all have the same planned time, and 1/n if one has all. Null with none. */
            jainIndex: number | null;
            /** @description The share of the tenth who have most. */
            topTenthShare: number | null;
            plannedSeconds: number;
            /** @description The people whom a weekly cap left idle, or with a shorter plan, at least once. */
            cappedCount: number;
        };
        WorkerRecord: {
            planCount: number;
            /** @description With the time that her lapsed plans lost to others. */
            plannedSeconds: number;
            /** @description Of each plan, at most its planned time. */
            deliveredSeconds: number;
            /** @description Of the plans that she answers for: those that lapsed, settled or passed `uploadBy`, but not one that she declined, or a replacement that she never took up. Null with none. */
            deliveredShare: number | null;
            /** @description The plans that she answers for and that have no reading. */
            noShowCount: number;
            /** @description The plans' pay and bonuses. */
            paidCents: number;
        };
    };
    responses: {
        /** @description `already_exists`: That exists already. */
        already_exists: {
            headers: {
                [name: string]: unknown;
            };
            content: {
                /**
                 * @example {
                 *       "type": "urn:fairsense:problem:already_exists",
                 *       "title": "That exists already",
                 *       "status": 409,
                 *       "code": "already_exists",
                 *       "detail": "What was wrong, and what to do about it."
                 *     }
                 */
                "application/problem+json": components["schemas"]["Problem"];
            };
        };
        /** @description `invalid_request`: The request is malformed. */
        invalid_request: {
            headers: {
                [name: string]: unknown;
            };
            content: {
                /**
                 * @example {
                 *       "type": "urn:fairsense:problem:invalid_request",
                 *       "title": "The request is malformed",
                 *       "status": 400,
                 *       "code": "invalid_request",
                 *       "detail": "What was wrong, and what to do about it."
                 *     }
                 */
                "application/problem+json": components["schemas"]["Problem"];
            };
        };
        /** @description `unauthorized`: A valid key is needed. */
        unauthorized: {
            headers: {
                [name: string]: unknown;
            };
            content: {
                /**
                 * @example {
                 *       "type": "urn:fairsense:problem:unauthorized",
                 *       "title": "A valid key is needed",
                 *       "status": 401,
                 *       "code": "unauthorized",
                 *       "detail": "What was wrong, and what to do about it."
                 *     }
                 */
                "application/problem+json": components["schemas"]["Problem"];
            };
        };
        /** @description `forbidden`: This role may not do that. */
        forbidden: {
            headers: {
                [name: string]: unknown;
            };
            content: {
                /**
                 * @example {
                 *       "type": "urn:fairsense:problem:forbidden",
                 *       "title": "This role may not do that",
                 *       "status": 403,
                 *       "code": "forbidden",
                 *       "detail": "What was wrong, and what to do about it."
                 *     }
                 */
                "application/problem+json": components["schemas"]["Problem"];
            };
        };
        /** @description `too_large`: The body is too large. */
        too_large: {
            headers: {
                [name: string]: unknown;
            };
            content: {
                /**
                 * @example {
                 *       "type": "urn:fairsense:problem:too_large",
                 *       "title": "The body is too large",
                 *       "status": 413,
                 *       "code": "too_large",
                 *       "detail": "What was wrong, and what to do about it."
                 *     }
                 */
                "application/problem+json": components["schemas"]["Problem"];
            };
        };
        /** @description `unsupported_media_type`: The body is of a type that is not taken. */
        unsupported_media_type: {
            headers: {
                [name: string]: unknown;
            };
            content: {
                /**
                 * @example {
                 *       "type": "urn:fairsense:problem:unsupported_media_type",
                 *       "title": "The body is of a type that is not taken",
                 *       "status": 415,
                 *       "code": "unsupported_media_type",
                 *       "detail": "What was wrong, and what to do about it."
                 *     }
                 */
                "application/problem+json": components["schemas"]["Problem"];
            };
        };
        /** @description `idempotency_key_reused`: The idempotency key was used for something else. */
        idempotency_key_reused: {
            headers: {
                [name: string]: unknown;
            };
            content: {
                /**
                 * @example {
                 *       "type": "urn:fairsense:problem:idempotency_key_reused",
                 *       "title": "The idempotency key was used for something else",
                 *       "status": 422,
                 *       "code": "idempotency_key_reused",
                 *       "detail": "What was wrong, and what to do about it."
                 *     }
                 */
                "application/problem+json": components["schemas"]["Problem"];
            };
        };
        /** @description `rate_limited`: Too many requests. */
        rate_limited: {
            headers: {
                [name: string]: unknown;
            };
            content: {
                /**
                 * @example {
                 *       "type": "urn:fairsense:problem:rate_limited",
                 *       "title": "Too many requests",
                 *       "status": 429,
                 *       "code": "rate_limited",
                 *       "detail": "What was wrong, and what to do about it."
                 *     }
                 */
                "application/problem+json": components["schemas"]["Problem"];
            };
        };
        /** @description `unavailable`: The service cannot do that right now. */
        unavailable: {
            headers: {
                [name: string]: unknown;
            };
            content: {
                /**
                 * @example {
                 *       "type": "urn:fairsense:problem:unavailable",
                 *       "title": "The service cannot do that right now",
                 *       "status": 503,
                 *       "code": "unavailable",
                 *       "detail": "What was wrong, and what to do about it."
                 *     }
                 */
                "application/problem+json": components["schemas"]["Problem"];
            };
        };
        /** @description `not_found`: There is no such resource. */
        not_found: {
            headers: {
                [name: string]: unknown;
            };
            content: {
                /**
                 * @example {
                 *       "type": "urn:fairsense:problem:not_found",
                 *       "title": "There is no such resource",
                 *       "status": 404,
                 *       "code": "not_found",
                 *       "detail": "What was wrong, and what to do about it."
                 *     }
                 */
                "application/problem+json": components["schemas"]["Problem"];
            };
        };
        /** @description `already_exists`: That exists already. `wrong_state`: The resource is in the wrong state. */
        "already_exists-wrong_state": {
            headers: {
                [name: string]: unknown;
            };
            content: {
                /**
                 * @example {
                 *       "type": "urn:fairsense:problem:already_exists",
                 *       "title": "That exists already",
                 *       "status": 409,
                 *       "code": "already_exists",
                 *       "detail": "What was wrong, and what to do about it."
                 *     }
                 */
                "application/problem+json": components["schemas"]["Problem"];
            };
        };
        /** @description `limit_exceeded`: A stated limit would be passed. `idempotency_key_reused`: The idempotency key was used for something else. */
        "limit_exceeded-idempotency_key_reused": {
            headers: {
                [name: string]: unknown;
            };
            content: {
                /**
                 * @example {
                 *       "type": "urn:fairsense:problem:limit_exceeded",
                 *       "title": "A stated limit would be passed",
                 *       "status": 422,
                 *       "code": "limit_exceeded",
                 *       "detail": "What was wrong, and what to do about it."
                 *     }
                 */
                "application/problem+json": components["schemas"]["Problem"];
            };
        };
        /** @description `wrong_state`: The resource is in the wrong state. */
        wrong_state: {
            headers: {
                [name: string]: unknown;
            };
            content: {
                /**
                 * @example {
                 *       "type": "urn:fairsense:problem:wrong_state",
                 *       "title": "The resource is in the wrong state",
                 *       "status": 409,
                 *       "code": "wrong_state",
                 *       "detail": "What was wrong, and what to do about it."
                 *     }
                 */
                "application/problem+json": components["schemas"]["Problem"];
            };
        };
        /** @description `forbidden`: This role may not do that. `suspended`: The participant is suspended. */
        "forbidden-suspended": {
            headers: {
                [name: string]: unknown;
            };
            content: {
                /**
                 * @example {
                 *       "type": "urn:fairsense:problem:forbidden",
                 *       "title": "This role may not do that",
                 *       "status": 403,
                 *       "code": "forbidden",
                 *       "detail": "What was wrong, and what to do about it."
                 *     }
                 */
                "application/problem+json": components["schemas"]["Problem"];
            };
        };
        /** @description `unreadable_file`: No row of the file can be understood. `parameter_needed`: The file is ambiguous. `unusable_request`: The request is well-formed but cannot be used. `limit_exceeded`: A stated limit would be passed. `idempotency_key_reused`: The idempotency key was used for something else. */
        "unreadable_file-parameter_needed-unusable_request-limit_exceeded-idempotency_key_reused": {
            headers: {
                [name: string]: unknown;
            };
            content: {
                /**
                 * @example {
                 *       "type": "urn:fairsense:problem:unreadable_file",
                 *       "title": "No row of the file can be understood",
                 *       "status": 422,
                 *       "code": "unreadable_file",
                 *       "detail": "What was wrong, and what to do about it."
                 *     }
                 */
                "application/problem+json": components["schemas"]["Problem"];
            };
        };
        /** @description `mail_off`: This deployment sends no mail. `wrong_state`: The resource is in the wrong state. */
        "mail_off-wrong_state": {
            headers: {
                [name: string]: unknown;
            };
            content: {
                /**
                 * @example {
                 *       "type": "urn:fairsense:problem:mail_off",
                 *       "title": "This deployment sends no mail",
                 *       "status": 409,
                 *       "code": "mail_off",
                 *       "detail": "What was wrong, and what to do about it."
                 *     }
                 */
                "application/problem+json": components["schemas"]["Problem"];
            };
        };
        /** @description `mail_off`: This deployment sends no mail. */
        mail_off: {
            headers: {
                [name: string]: unknown;
            };
            content: {
                /**
                 * @example {
                 *       "type": "urn:fairsense:problem:mail_off",
                 *       "title": "This deployment sends no mail",
                 *       "status": 409,
                 *       "code": "mail_off",
                 *       "detail": "What was wrong, and what to do about it."
                 *     }
                 */
                "application/problem+json": components["schemas"]["Problem"];
            };
        };
        /** @description `wrong_state`: The resource is in the wrong state. `mail_off`: This deployment sends no mail. */
        "wrong_state-mail_off": {
            headers: {
                [name: string]: unknown;
            };
            content: {
                /**
                 * @example {
                 *       "type": "urn:fairsense:problem:wrong_state",
                 *       "title": "The resource is in the wrong state",
                 *       "status": 409,
                 *       "code": "wrong_state",
                 *       "detail": "What was wrong, and what to do about it."
                 *     }
                 */
                "application/problem+json": components["schemas"]["Problem"];
            };
        };
        /** @description `unusable_request`: The request is well-formed but cannot be used. `limit_exceeded`: A stated limit would be passed. `idempotency_key_reused`: The idempotency key was used for something else. */
        "unusable_request-limit_exceeded-idempotency_key_reused": {
            headers: {
                [name: string]: unknown;
            };
            content: {
                /**
                 * @example {
                 *       "type": "urn:fairsense:problem:unusable_request",
                 *       "title": "The request is well-formed but cannot be used",
                 *       "status": 422,
                 *       "code": "unusable_request",
                 *       "detail": "What was wrong, and what to do about it."
                 *     }
                 */
                "application/problem+json": components["schemas"]["Problem"];
            };
        };
        /** @description `unusable_request`: The request is well-formed but cannot be used. `limit_exceeded`: A stated limit would be passed. `unsupported_by_solver`: The chosen solver cannot take this. `idempotency_key_reused`: The idempotency key was used for something else. */
        "unusable_request-limit_exceeded-unsupported_by_solver-idempotency_key_reused": {
            headers: {
                [name: string]: unknown;
            };
            content: {
                /**
                 * @example {
                 *       "type": "urn:fairsense:problem:unusable_request",
                 *       "title": "The request is well-formed but cannot be used",
                 *       "status": 422,
                 *       "code": "unusable_request",
                 *       "detail": "What was wrong, and what to do about it."
                 *     }
                 */
                "application/problem+json": components["schemas"]["Problem"];
            };
        };
        /** @description `unusable_request`: The request is well-formed but cannot be used. `limit_exceeded`: A stated limit would be passed. `unsupported_by_solver`: The chosen solver cannot take this. */
        "unusable_request-limit_exceeded-unsupported_by_solver": {
            headers: {
                [name: string]: unknown;
            };
            content: {
                /**
                 * @example {
                 *       "type": "urn:fairsense:problem:unusable_request",
                 *       "title": "The request is well-formed but cannot be used",
                 *       "status": 422,
                 *       "code": "unusable_request",
                 *       "detail": "What was wrong, and what to do about it."
                 *     }
                 */
                "application/problem+json": components["schemas"]["Problem"];
            };
        };
        /** @description `wrong_state`: The resource is in the wrong state. `uploads_still_open`: Workers may still upload. */
        "wrong_state-uploads_still_open": {
            headers: {
                [name: string]: unknown;
            };
            content: {
                /**
                 * @example {
                 *       "type": "urn:fairsense:problem:wrong_state",
                 *       "title": "The resource is in the wrong state",
                 *       "status": 409,
                 *       "code": "wrong_state",
                 *       "detail": "What was wrong, and what to do about it."
                 *     }
                 */
                "application/problem+json": components["schemas"]["Problem"];
            };
        };
        /** @description `insufficient_funds`: The balance is too low. */
        insufficient_funds: {
            headers: {
                [name: string]: unknown;
            };
            content: {
                /**
                 * @example {
                 *       "type": "urn:fairsense:problem:insufficient_funds",
                 *       "title": "The balance is too low",
                 *       "status": 402,
                 *       "code": "insufficient_funds",
                 *       "detail": "What was wrong, and what to do about it."
                 *     }
                 */
                "application/problem+json": components["schemas"]["Problem"];
            };
        };
        /** @description `wrong_state`: The resource is in the wrong state. `already_exists`: That exists already. */
        "wrong_state-already_exists": {
            headers: {
                [name: string]: unknown;
            };
            content: {
                /**
                 * @example {
                 *       "type": "urn:fairsense:problem:wrong_state",
                 *       "title": "The resource is in the wrong state",
                 *       "status": 409,
                 *       "code": "wrong_state",
                 *       "detail": "What was wrong, and what to do about it."
                 *     }
                 */
                "application/problem+json": components["schemas"]["Problem"];
            };
        };
        /** @description `cost_below_minimum`: The cost is below the round's lowest. `unusable_request`: The request is well-formed but cannot be used. `limit_exceeded`: A stated limit would be passed. `unsupported_by_solver`: The chosen solver cannot take this. `idempotency_key_reused`: The idempotency key was used for something else. */
        "cost_below_minimum-unusable_request-limit_exceeded-unsupported_by_solver-idempotency_key_reused": {
            headers: {
                [name: string]: unknown;
            };
            content: {
                /**
                 * @example {
                 *       "type": "urn:fairsense:problem:cost_below_minimum",
                 *       "title": "The cost is below the round's lowest",
                 *       "status": 422,
                 *       "code": "cost_below_minimum",
                 *       "detail": "What was wrong, and what to do about it."
                 *     }
                 */
                "application/problem+json": components["schemas"]["Problem"];
            };
        };
        /** @description `cost_below_minimum`: The cost is below the round's lowest. `unusable_request`: The request is well-formed but cannot be used. */
        "cost_below_minimum-unusable_request": {
            headers: {
                [name: string]: unknown;
            };
            content: {
                /**
                 * @example {
                 *       "type": "urn:fairsense:problem:cost_below_minimum",
                 *       "title": "The cost is below the round's lowest",
                 *       "status": 422,
                 *       "code": "cost_below_minimum",
                 *       "detail": "What was wrong, and what to do about it."
                 *     }
                 */
                "application/problem+json": components["schemas"]["Problem"];
            };
        };
        /** @description `unusable_request`: The request is well-formed but cannot be used. */
        unusable_request: {
            headers: {
                [name: string]: unknown;
            };
            content: {
                /**
                 * @example {
                 *       "type": "urn:fairsense:problem:unusable_request",
                 *       "title": "The request is well-formed but cannot be used",
                 *       "status": 422,
                 *       "code": "unusable_request",
                 *       "detail": "What was wrong, and what to do about it."
                 *     }
                 */
                "application/problem+json": components["schemas"]["Problem"];
            };
        };
        /** @description `unreadable_file`: No row of the file can be understood. `parameter_needed`: The file is ambiguous. `limit_exceeded`: A stated limit would be passed. `idempotency_key_reused`: The idempotency key was used for something else. */
        "unreadable_file-parameter_needed-limit_exceeded-idempotency_key_reused": {
            headers: {
                [name: string]: unknown;
            };
            content: {
                /**
                 * @example {
                 *       "type": "urn:fairsense:problem:unreadable_file",
                 *       "title": "No row of the file can be understood",
                 *       "status": 422,
                 *       "code": "unreadable_file",
                 *       "detail": "What was wrong, and what to do about it."
                 *     }
                 */
                "application/problem+json": components["schemas"]["Problem"];
            };
        };
        /** @description `limit_exceeded`: A stated limit would be passed. `unusable_request`: The request is well-formed but cannot be used. `idempotency_key_reused`: The idempotency key was used for something else. */
        "limit_exceeded-unusable_request-idempotency_key_reused": {
            headers: {
                [name: string]: unknown;
            };
            content: {
                /**
                 * @example {
                 *       "type": "urn:fairsense:problem:limit_exceeded",
                 *       "title": "A stated limit would be passed",
                 *       "status": 422,
                 *       "code": "limit_exceeded",
                 *       "detail": "What was wrong, and what to do about it."
                 *     }
                 */
                "application/problem+json": components["schemas"]["Problem"];
            };
        };
        /** @description `suspended`: The participant is suspended. */
        suspended: {
            headers: {
                [name: string]: unknown;
            };
            content: {
                /**
                 * @example {
                 *       "type": "urn:fairsense:problem:suspended",
                 *       "title": "The participant is suspended",
                 *       "status": 403,
                 *       "code": "suspended",
                 *       "detail": "What was wrong, and what to do about it."
                 *     }
                 */
                "application/problem+json": components["schemas"]["Problem"];
            };
        };
        /** @description `unreadable_file`: No row of the file can be understood. `idempotency_key_reused`: The idempotency key was used for something else. */
        "unreadable_file-idempotency_key_reused": {
            headers: {
                [name: string]: unknown;
            };
            content: {
                /**
                 * @example {
                 *       "type": "urn:fairsense:problem:unreadable_file",
                 *       "title": "No row of the file can be understood",
                 *       "status": 422,
                 *       "code": "unreadable_file",
                 *       "detail": "What was wrong, and what to do about it."
                 *     }
                 */
                "application/problem+json": components["schemas"]["Problem"];
            };
        };
        /** @description `limit_exceeded`: A stated limit would be passed. */
        limit_exceeded: {
            headers: {
                [name: string]: unknown;
            };
            content: {
                /**
                 * @example {
                 *       "type": "urn:fairsense:problem:limit_exceeded",
                 *       "title": "A stated limit would be passed",
                 *       "status": 422,
                 *       "code": "limit_exceeded",
                 *       "detail": "What was wrong, and what to do about it."
                 *     }
                 */
                "application/problem+json": components["schemas"]["Problem"];
            };
        };
        /** @description `parameter_needed`: The file is ambiguous. `limit_exceeded`: A stated limit would be passed. */
        "parameter_needed-limit_exceeded": {
            headers: {
                [name: string]: unknown;
            };
            content: {
                /**
                 * @example {
                 *       "type": "urn:fairsense:problem:parameter_needed",
                 *       "title": "The file is ambiguous",
                 *       "status": 422,
                 *       "code": "parameter_needed",
                 *       "detail": "What was wrong, and what to do about it."
                 *     }
                 */
                "application/problem+json": components["schemas"]["Problem"];
            };
        };
        /** @description `parameter_needed`: The file is ambiguous. `unusable_request`: The request is well-formed but cannot be used. `limit_exceeded`: A stated limit would be passed. `idempotency_key_reused`: The idempotency key was used for something else. */
        "parameter_needed-unusable_request-limit_exceeded-idempotency_key_reused": {
            headers: {
                [name: string]: unknown;
            };
            content: {
                /**
                 * @example {
                 *       "type": "urn:fairsense:problem:parameter_needed",
                 *       "title": "The file is ambiguous",
                 *       "status": 422,
                 *       "code": "parameter_needed",
                 *       "detail": "What was wrong, and what to do about it."
                 *     }
                 */
                "application/problem+json": components["schemas"]["Problem"];
            };
        };
        /** @description `limit_exceeded`: A stated limit would be passed. `unsupported_by_solver`: The chosen solver cannot take this. `idempotency_key_reused`: The idempotency key was used for something else. */
        "limit_exceeded-unsupported_by_solver-idempotency_key_reused": {
            headers: {
                [name: string]: unknown;
            };
            content: {
                /**
                 * @example {
                 *       "type": "urn:fairsense:problem:limit_exceeded",
                 *       "title": "A stated limit would be passed",
                 *       "status": 422,
                 *       "code": "limit_exceeded",
                 *       "detail": "What was wrong, and what to do about it."
                 *     }
                 */
                "application/problem+json": components["schemas"]["Problem"];
            };
        };
        /** @description `unusable_request`: The request is well-formed but cannot be used. `idempotency_key_reused`: The idempotency key was used for something else. */
        "unusable_request-idempotency_key_reused": {
            headers: {
                [name: string]: unknown;
            };
            content: {
                /**
                 * @example {
                 *       "type": "urn:fairsense:problem:unusable_request",
                 *       "title": "The request is well-formed but cannot be used",
                 *       "status": 422,
                 *       "code": "unusable_request",
                 *       "detail": "What was wrong, and what to do about it."
                 *     }
                 */
                "application/problem+json": components["schemas"]["Problem"];
            };
        };
        /** @description `gone`: That was erased. */
        gone: {
            headers: {
                [name: string]: unknown;
            };
            content: {
                /**
                 * @example {
                 *       "type": "urn:fairsense:problem:gone",
                 *       "title": "That was erased",
                 *       "status": 410,
                 *       "code": "gone",
                 *       "detail": "What was wrong, and what to do about it."
                 *     }
                 */
                "application/problem+json": components["schemas"]["Problem"];
            };
        };
        /** @description `unusable_request`: The request is well-formed but cannot be used. `unsupported_by_solver`: The chosen solver cannot take this. */
        "unusable_request-unsupported_by_solver": {
            headers: {
                [name: string]: unknown;
            };
            content: {
                /**
                 * @example {
                 *       "type": "urn:fairsense:problem:unusable_request",
                 *       "title": "The request is well-formed but cannot be used",
                 *       "status": 422,
                 *       "code": "unusable_request",
                 *       "detail": "What was wrong, and what to do about it."
                 *     }
                 */
                "application/problem+json": components["schemas"]["Problem"];
            };
        };
        /** @description `unusable_request`: The request is well-formed but cannot be used. `limit_exceeded`: A stated limit would be passed. */
        "unusable_request-limit_exceeded": {
            headers: {
                [name: string]: unknown;
            };
            content: {
                /**
                 * @example {
                 *       "type": "urn:fairsense:problem:unusable_request",
                 *       "title": "The request is well-formed but cannot be used",
                 *       "status": 422,
                 *       "code": "unusable_request",
                 *       "detail": "What was wrong, and what to do about it."
                 *     }
                 */
                "application/problem+json": components["schemas"]["Problem"];
            };
        };
        /** @description `unusable_request`: The request is well-formed but cannot be used. `cost_below_minimum`: The cost is below the round's lowest. `limit_exceeded`: A stated limit would be passed. */
        "unusable_request-cost_below_minimum-limit_exceeded": {
            headers: {
                [name: string]: unknown;
            };
            content: {
                /**
                 * @example {
                 *       "type": "urn:fairsense:problem:unusable_request",
                 *       "title": "The request is well-formed but cannot be used",
                 *       "status": 422,
                 *       "code": "unusable_request",
                 *       "detail": "What was wrong, and what to do about it."
                 *     }
                 */
                "application/problem+json": components["schemas"]["Problem"];
            };
        };
    };
    parameters: never;
    requestBodies: never;
    headers: never;
    pathItems: never;
}
export type $defs = Record<string, never>;
export interface operations {
    listRequesters: {
        parameters: {
            query?: {
                /** @description The operator's own reference, such as a resident's number. Unique within a role. All staff see it. */
                externalId?: string;
                /** @description Part of a name, an external id, or an address if you may see those. Case does not matter. */
                q?: string;
                /** @description The most items on a page. A page of large items has fewer: read on until `nextCursor` is null. */
                limit?: number;
                /** @description The `nextCursor` of the page before. */
                cursor?: string;
                /** @description `desc` lists the newest first. */
                order?: "asc" | "desc";
                /** @description `csv` streams the whole list. */
                format?: "json" | "csv";
                /** @description In CSV, adds the name beside each id of a person, round, task or schedule. */
                names?: "true" | "false";
                /** @description In CSV, gives times with the offset of this zone. */
                localTimes?: string;
                /** @description In CSV, `units` gives 12.5 under `amount` for 1250 under `amountCents`. */
                money?: "cents" | "units";
            };
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Done. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "items": [
                     *         {
                     *           "id": "wrk_mjk3x6q2b84d10c7e9a35f6128",
                     *           "role": "worker",
                     *           "name": "Harbour sensor 4",
                     *           "externalId": "harbour-4",
                     *           "suspended": false,
                     *           "createdAt": "2030-05-20T12:00:00.000Z",
                     *           "erasedAt": null,
                     *           "email": "ada@example.org",
                     *           "notices": true,
                     *           "language": null,
                     *           "invitedAt": null
                     *         }
                     *       ],
                     *       "nextCursor": null
                     *     }
                     */
                    "application/json": {
                        items: components["schemas"]["Participant"][];
                        nextCursor: string | null;
                    };
                    "text/csv": string;
                };
            };
            /** @description `invalid_request`: The request is malformed. */
            400: components["responses"]["invalid_request"];
            /** @description `unauthorized`: A valid key is needed. */
            401: components["responses"]["unauthorized"];
            /** @description `forbidden`: This role may not do that. */
            403: components["responses"]["forbidden"];
            /** @description `rate_limited`: Too many requests. */
            429: components["responses"]["rate_limited"];
            /** @description `unavailable`: The service cannot do that right now. */
            503: components["responses"]["unavailable"];
        };
    };
    createRequester: {
        parameters: {
            query?: never;
            header?: {
                /** @description Any text of your own. For 24 hours, a repeat with it has no further effect. */
                "Idempotency-Key"?: string;
            };
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                /**
                 * @example {
                 *       "name": "Harbour sensor 4",
                 *       "externalId": "harbour-4"
                 *     }
                 */
                "application/json": components["schemas"]["NewParticipantInput"];
            };
        };
        responses: {
            /** @description Created. */
            201: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "id": "wrk_mjk3x6q2b84d10c7e9a35f6128",
                     *       "role": "worker",
                     *       "name": "Harbour sensor 4",
                     *       "externalId": "harbour-4",
                     *       "suspended": false,
                     *       "createdAt": "2030-05-20T12:00:00.000Z",
                     *       "erasedAt": null,
                     *       "email": "ada@example.org",
                     *       "notices": true,
                     *       "language": null,
                     *       "invitedAt": null,
                     *       "apiKey": "fsk_(48 characters)"
                     *     }
                     */
                    "application/json": components["schemas"]["ParticipantWithKey"];
                };
            };
            /** @description `invalid_request`: The request is malformed. */
            400: components["responses"]["invalid_request"];
            /** @description `unauthorized`: A valid key is needed. */
            401: components["responses"]["unauthorized"];
            /** @description `forbidden`: This role may not do that. */
            403: components["responses"]["forbidden"];
            /** @description `already_exists`: That exists already. */
            409: components["responses"]["already_exists"];
            /** @description `too_large`: The body is too large. */
            413: components["responses"]["too_large"];
            /** @description `unsupported_media_type`: The body is of a type that is not taken. */
            415: components["responses"]["unsupported_media_type"];
            /** @description `idempotency_key_reused`: The idempotency key was used for something else. */
            422: components["responses"]["idempotency_key_reused"];
            /** @description `rate_limited`: Too many requests. */
            429: components["responses"]["rate_limited"];
            /** @description `unavailable`: The service cannot do that right now. */
            503: components["responses"]["unavailable"];
        };
    };
    getRequester: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Done. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "id": "wrk_mjk3x6q2b84d10c7e9a35f6128",
                     *       "role": "worker",
                     *       "name": "Harbour sensor 4",
                     *       "externalId": "harbour-4",
                     *       "suspended": false,
                     *       "createdAt": "2030-05-20T12:00:00.000Z",
                     *       "erasedAt": null,
                     *       "email": "ada@example.org",
                     *       "notices": true,
                     *       "language": null,
                     *       "invitedAt": null
                     *     }
                     */
                    "application/json": components["schemas"]["Participant"];
                };
            };
            /** @description `invalid_request`: The request is malformed. */
            400: components["responses"]["invalid_request"];
            /** @description `unauthorized`: A valid key is needed. */
            401: components["responses"]["unauthorized"];
            /** @description `forbidden`: This role may not do that. */
            403: components["responses"]["forbidden"];
            /** @description `not_found`: There is no such resource. */
            404: components["responses"]["not_found"];
            /** @description `rate_limited`: Too many requests. */
            429: components["responses"]["rate_limited"];
            /** @description `unavailable`: The service cannot do that right now. */
            503: components["responses"]["unavailable"];
        };
    };
    changeRequester: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: {
            content: {
                /**
                 * @example {
                 *       "suspended": true
                 *     }
                 */
                "application/json": components["schemas"]["ParticipantChangeInput"];
            };
        };
        responses: {
            /** @description Done. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "id": "wrk_mjk3x6q2b84d10c7e9a35f6128",
                     *       "role": "worker",
                     *       "name": "Harbour sensor 4",
                     *       "externalId": "harbour-4",
                     *       "suspended": false,
                     *       "createdAt": "2030-05-20T12:00:00.000Z",
                     *       "erasedAt": null,
                     *       "email": "ada@example.org",
                     *       "notices": true,
                     *       "language": null,
                     *       "invitedAt": null
                     *     }
                     */
                    "application/json": components["schemas"]["Participant"];
                };
            };
            /** @description `invalid_request`: The request is malformed. */
            400: components["responses"]["invalid_request"];
            /** @description `unauthorized`: A valid key is needed. */
            401: components["responses"]["unauthorized"];
            /** @description `forbidden`: This role may not do that. */
            403: components["responses"]["forbidden"];
            /** @description `not_found`: There is no such resource. */
            404: components["responses"]["not_found"];
            /** @description `already_exists`: That exists already. `wrong_state`: The resource is in the wrong state. */
            409: components["responses"]["already_exists-wrong_state"];
            /** @description `too_large`: The body is too large. */
            413: components["responses"]["too_large"];
            /** @description `unsupported_media_type`: The body is of a type that is not taken. */
            415: components["responses"]["unsupported_media_type"];
            /** @description `rate_limited`: Too many requests. */
            429: components["responses"]["rate_limited"];
            /** @description `unavailable`: The service cannot do that right now. */
            503: components["responses"]["unavailable"];
        };
    };
    listRequesterKeys: {
        parameters: {
            query?: {
                /** @description The most items on a page. A page of large items has fewer: read on until `nextCursor` is null. */
                limit?: number;
                /** @description The `nextCursor` of the page before. */
                cursor?: string;
                /** @description `desc` lists the newest first. */
                order?: "asc" | "desc";
                /** @description `csv` streams the whole list. */
                format?: "json" | "csv";
                /** @description In CSV, adds the name beside each id of a person, round, task or schedule. */
                names?: "true" | "false";
                /** @description In CSV, gives times with the offset of this zone. */
                localTimes?: string;
                /** @description In CSV, `units` gives 12.5 under `amount` for 1250 under `amountCents`. */
                money?: "cents" | "units";
            };
            header?: never;
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Done. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "items": [
                     *         {
                     *           "id": "key_mjk3x6q29f15c8a3d07e42b6a1",
                     *           "participantId": "wrk_mjk3x6q2b84d10c7e9a35f6128",
                     *           "lastFour": "7c1e",
                     *           "createdAt": "2030-05-20T12:00:00.000Z",
                     *           "revokedAt": null,
                     *           "expiresAt": null,
                     *           "deviceIds": [],
                     *           "webhookIds": []
                     *         }
                     *       ],
                     *       "nextCursor": null
                     *     }
                     */
                    "application/json": {
                        items: components["schemas"]["Key"][];
                        nextCursor: string | null;
                    };
                    "text/csv": string;
                };
            };
            /** @description `invalid_request`: The request is malformed. */
            400: components["responses"]["invalid_request"];
            /** @description `unauthorized`: A valid key is needed. */
            401: components["responses"]["unauthorized"];
            /** @description `forbidden`: This role may not do that. */
            403: components["responses"]["forbidden"];
            /** @description `not_found`: There is no such resource. */
            404: components["responses"]["not_found"];
            /** @description `rate_limited`: Too many requests. */
            429: components["responses"]["rate_limited"];
            /** @description `unavailable`: The service cannot do that right now. */
            503: components["responses"]["unavailable"];
        };
    };
    createRequesterKey: {
        parameters: {
            query?: never;
            header?: {
                /** @description Any text of your own. For 24 hours, a repeat with it has no further effect. */
                "Idempotency-Key"?: string;
            };
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Created. */
            201: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "id": "key_mjk3x6q29f15c8a3d07e42b6a1",
                     *       "participantId": "wrk_mjk3x6q2b84d10c7e9a35f6128",
                     *       "lastFour": "7c1e",
                     *       "createdAt": "2030-05-20T12:00:00.000Z",
                     *       "revokedAt": null,
                     *       "expiresAt": null,
                     *       "deviceIds": [],
                     *       "webhookIds": [],
                     *       "apiKey": "fsk_(48 characters)"
                     *     }
                     */
                    "application/json": components["schemas"]["IssuedKey"];
                };
            };
            /** @description `invalid_request`: The request is malformed. */
            400: components["responses"]["invalid_request"];
            /** @description `unauthorized`: A valid key is needed. */
            401: components["responses"]["unauthorized"];
            /** @description `forbidden`: This role may not do that. `suspended`: The participant is suspended. */
            403: components["responses"]["forbidden-suspended"];
            /** @description `not_found`: There is no such resource. */
            404: components["responses"]["not_found"];
            /** @description `wrong_state`: The resource is in the wrong state. */
            409: components["responses"]["wrong_state"];
            /** @description `too_large`: The body is too large. */
            413: components["responses"]["too_large"];
            /** @description `unsupported_media_type`: The body is of a type that is not taken. */
            415: components["responses"]["unsupported_media_type"];
            /** @description `limit_exceeded`: A stated limit would be passed. `idempotency_key_reused`: The idempotency key was used for something else. */
            422: components["responses"]["limit_exceeded-idempotency_key_reused"];
            /** @description `rate_limited`: Too many requests. */
            429: components["responses"]["rate_limited"];
            /** @description `unavailable`: The service cannot do that right now. */
            503: components["responses"]["unavailable"];
        };
    };
    listWorkers: {
        parameters: {
            query?: {
                /** @description The operator's own reference, such as a resident's number. Unique within a role. All staff see it. */
                externalId?: string;
                /** @description Part of a name, an external id, or an address if you may see those. Case does not matter. */
                q?: string;
                /** @description The most items on a page. A page of large items has fewer: read on until `nextCursor` is null. */
                limit?: number;
                /** @description The `nextCursor` of the page before. */
                cursor?: string;
                /** @description `desc` lists the newest first. */
                order?: "asc" | "desc";
                /** @description `csv` streams the whole list. */
                format?: "json" | "csv";
                /** @description In CSV, adds the name beside each id of a person, round, task or schedule. */
                names?: "true" | "false";
                /** @description In CSV, gives times with the offset of this zone. */
                localTimes?: string;
                /** @description In CSV, `units` gives 12.5 under `amount` for 1250 under `amountCents`. */
                money?: "cents" | "units";
            };
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Done. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "items": [
                     *         {
                     *           "id": "wrk_mjk3x6q2b84d10c7e9a35f6128",
                     *           "role": "worker",
                     *           "name": "Harbour sensor 4",
                     *           "externalId": "harbour-4",
                     *           "suspended": false,
                     *           "createdAt": "2030-05-20T12:00:00.000Z",
                     *           "erasedAt": null,
                     *           "email": "ada@example.org",
                     *           "notices": true,
                     *           "language": null,
                     *           "invitedAt": null
                     *         }
                     *       ],
                     *       "nextCursor": null
                     *     }
                     */
                    "application/json": {
                        items: components["schemas"]["Participant"][];
                        nextCursor: string | null;
                    };
                    "text/csv": string;
                };
            };
            /** @description `invalid_request`: The request is malformed. */
            400: components["responses"]["invalid_request"];
            /** @description `unauthorized`: A valid key is needed. */
            401: components["responses"]["unauthorized"];
            /** @description `forbidden`: This role may not do that. */
            403: components["responses"]["forbidden"];
            /** @description `rate_limited`: Too many requests. */
            429: components["responses"]["rate_limited"];
            /** @description `unavailable`: The service cannot do that right now. */
            503: components["responses"]["unavailable"];
        };
    };
    createWorker: {
        parameters: {
            query?: never;
            header?: {
                /** @description Any text of your own. For 24 hours, a repeat with it has no further effect. */
                "Idempotency-Key"?: string;
            };
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                /**
                 * @example {
                 *       "name": "Harbour sensor 4",
                 *       "externalId": "harbour-4"
                 *     }
                 */
                "application/json": components["schemas"]["NewParticipantInput"];
            };
        };
        responses: {
            /** @description Created. */
            201: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "id": "wrk_mjk3x6q2b84d10c7e9a35f6128",
                     *       "role": "worker",
                     *       "name": "Harbour sensor 4",
                     *       "externalId": "harbour-4",
                     *       "suspended": false,
                     *       "createdAt": "2030-05-20T12:00:00.000Z",
                     *       "erasedAt": null,
                     *       "email": "ada@example.org",
                     *       "notices": true,
                     *       "language": null,
                     *       "invitedAt": null,
                     *       "apiKey": "fsk_(48 characters)"
                     *     }
                     */
                    "application/json": components["schemas"]["ParticipantWithKey"];
                };
            };
            /** @description `invalid_request`: The request is malformed. */
            400: components["responses"]["invalid_request"];
            /** @description `unauthorized`: A valid key is needed. */
            401: components["responses"]["unauthorized"];
            /** @description `forbidden`: This role may not do that. */
            403: components["responses"]["forbidden"];
            /** @description `already_exists`: That exists already. */
            409: components["responses"]["already_exists"];
            /** @description `too_large`: The body is too large. */
            413: components["responses"]["too_large"];
            /** @description `unsupported_media_type`: The body is of a type that is not taken. */
            415: components["responses"]["unsupported_media_type"];
            /** @description `idempotency_key_reused`: The idempotency key was used for something else. */
            422: components["responses"]["idempotency_key_reused"];
            /** @description `rate_limited`: Too many requests. */
            429: components["responses"]["rate_limited"];
            /** @description `unavailable`: The service cannot do that right now. */
            503: components["responses"]["unavailable"];
        };
    };
    getWorker: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Done. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "id": "wrk_mjk3x6q2b84d10c7e9a35f6128",
                     *       "role": "worker",
                     *       "name": "Harbour sensor 4",
                     *       "externalId": "harbour-4",
                     *       "suspended": false,
                     *       "createdAt": "2030-05-20T12:00:00.000Z",
                     *       "erasedAt": null,
                     *       "email": "ada@example.org",
                     *       "notices": true,
                     *       "language": null,
                     *       "invitedAt": null
                     *     }
                     */
                    "application/json": components["schemas"]["Participant"];
                };
            };
            /** @description `invalid_request`: The request is malformed. */
            400: components["responses"]["invalid_request"];
            /** @description `unauthorized`: A valid key is needed. */
            401: components["responses"]["unauthorized"];
            /** @description `forbidden`: This role may not do that. */
            403: components["responses"]["forbidden"];
            /** @description `not_found`: There is no such resource. */
            404: components["responses"]["not_found"];
            /** @description `rate_limited`: Too many requests. */
            429: components["responses"]["rate_limited"];
            /** @description `unavailable`: The service cannot do that right now. */
            503: components["responses"]["unavailable"];
        };
    };
    eraseWorker: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description She is erased. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "id": "wrk_mjk3x6q2b84d10c7e9a35f6128",
                     *       "role": "worker",
                     *       "name": "Harbour sensor 4",
                     *       "externalId": "harbour-4",
                     *       "suspended": false,
                     *       "createdAt": "2030-05-20T12:00:00.000Z",
                     *       "erasedAt": null,
                     *       "email": "ada@example.org",
                     *       "notices": true,
                     *       "language": null,
                     *       "invitedAt": null
                     *     }
                     */
                    "application/json": components["schemas"]["Participant"];
                };
            };
            /** @description Her name and keys are gone, and her locations are still being cleared. */
            202: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "id": "wrk_mjk3x6q2b84d10c7e9a35f6128",
                     *       "role": "worker",
                     *       "name": "Harbour sensor 4",
                     *       "externalId": "harbour-4",
                     *       "suspended": false,
                     *       "createdAt": "2030-05-20T12:00:00.000Z",
                     *       "erasedAt": null,
                     *       "email": "ada@example.org",
                     *       "notices": true,
                     *       "language": null,
                     *       "invitedAt": null
                     *     }
                     */
                    "application/json": components["schemas"]["Participant"];
                };
            };
            /** @description `invalid_request`: The request is malformed. */
            400: components["responses"]["invalid_request"];
            /** @description `unauthorized`: A valid key is needed. */
            401: components["responses"]["unauthorized"];
            /** @description `forbidden`: This role may not do that. */
            403: components["responses"]["forbidden"];
            /** @description `not_found`: There is no such resource. */
            404: components["responses"]["not_found"];
            /** @description `wrong_state`: The resource is in the wrong state. */
            409: components["responses"]["wrong_state"];
            /** @description `too_large`: The body is too large. */
            413: components["responses"]["too_large"];
            /** @description `unsupported_media_type`: The body is of a type that is not taken. */
            415: components["responses"]["unsupported_media_type"];
            /** @description `rate_limited`: Too many requests. */
            429: components["responses"]["rate_limited"];
            /** @description `unavailable`: The service cannot do that right now. */
            503: components["responses"]["unavailable"];
        };
    };
    changeWorker: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: {
            content: {
                /**
                 * @example {
                 *       "suspended": true
                 *     }
                 */
                "application/json": components["schemas"]["ParticipantChangeInput"];
            };
        };
        responses: {
            /** @description Done. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "id": "wrk_mjk3x6q2b84d10c7e9a35f6128",
                     *       "role": "worker",
                     *       "name": "Harbour sensor 4",
                     *       "externalId": "harbour-4",
                     *       "suspended": false,
                     *       "createdAt": "2030-05-20T12:00:00.000Z",
                     *       "erasedAt": null,
                     *       "email": "ada@example.org",
                     *       "notices": true,
                     *       "language": null,
                     *       "invitedAt": null
                     *     }
                     */
                    "application/json": components["schemas"]["Participant"];
                };
            };
            /** @description `invalid_request`: The request is malformed. */
            400: components["responses"]["invalid_request"];
            /** @description `unauthorized`: A valid key is needed. */
            401: components["responses"]["unauthorized"];
            /** @description `forbidden`: This role may not do that. */
            403: components["responses"]["forbidden"];
            /** @description `not_found`: There is no such resource. */
            404: components["responses"]["not_found"];
            /** @description `already_exists`: That exists already. `wrong_state`: The resource is in the wrong state. */
            409: components["responses"]["already_exists-wrong_state"];
            /** @description `too_large`: The body is too large. */
            413: components["responses"]["too_large"];
            /** @description `unsupported_media_type`: The body is of a type that is not taken. */
            415: components["responses"]["unsupported_media_type"];
            /** @description `rate_limited`: Too many requests. */
            429: components["responses"]["rate_limited"];
            /** @description `unavailable`: The service cannot do that right now. */
            503: components["responses"]["unavailable"];
        };
    };
    listWorkerKeys: {
        parameters: {
            query?: {
                /** @description The most items on a page. A page of large items has fewer: read on until `nextCursor` is null. */
                limit?: number;
                /** @description The `nextCursor` of the page before. */
                cursor?: string;
                /** @description `desc` lists the newest first. */
                order?: "asc" | "desc";
                /** @description `csv` streams the whole list. */
                format?: "json" | "csv";
                /** @description In CSV, adds the name beside each id of a person, round, task or schedule. */
                names?: "true" | "false";
                /** @description In CSV, gives times with the offset of this zone. */
                localTimes?: string;
                /** @description In CSV, `units` gives 12.5 under `amount` for 1250 under `amountCents`. */
                money?: "cents" | "units";
            };
            header?: never;
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Done. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "items": [
                     *         {
                     *           "id": "key_mjk3x6q29f15c8a3d07e42b6a1",
                     *           "participantId": "wrk_mjk3x6q2b84d10c7e9a35f6128",
                     *           "lastFour": "7c1e",
                     *           "createdAt": "2030-05-20T12:00:00.000Z",
                     *           "revokedAt": null,
                     *           "expiresAt": null,
                     *           "deviceIds": [],
                     *           "webhookIds": []
                     *         }
                     *       ],
                     *       "nextCursor": null
                     *     }
                     */
                    "application/json": {
                        items: components["schemas"]["Key"][];
                        nextCursor: string | null;
                    };
                    "text/csv": string;
                };
            };
            /** @description `invalid_request`: The request is malformed. */
            400: components["responses"]["invalid_request"];
            /** @description `unauthorized`: A valid key is needed. */
            401: components["responses"]["unauthorized"];
            /** @description `forbidden`: This role may not do that. */
            403: components["responses"]["forbidden"];
            /** @description `not_found`: There is no such resource. */
            404: components["responses"]["not_found"];
            /** @description `rate_limited`: Too many requests. */
            429: components["responses"]["rate_limited"];
            /** @description `unavailable`: The service cannot do that right now. */
            503: components["responses"]["unavailable"];
        };
    };
    createWorkerKey: {
        parameters: {
            query?: never;
            header?: {
                /** @description Any text of your own. For 24 hours, a repeat with it has no further effect. */
                "Idempotency-Key"?: string;
            };
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Created. */
            201: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "id": "key_mjk3x6q29f15c8a3d07e42b6a1",
                     *       "participantId": "wrk_mjk3x6q2b84d10c7e9a35f6128",
                     *       "lastFour": "7c1e",
                     *       "createdAt": "2030-05-20T12:00:00.000Z",
                     *       "revokedAt": null,
                     *       "expiresAt": null,
                     *       "deviceIds": [],
                     *       "webhookIds": [],
                     *       "apiKey": "fsk_(48 characters)"
                     *     }
                     */
                    "application/json": components["schemas"]["IssuedKey"];
                };
            };
            /** @description `invalid_request`: The request is malformed. */
            400: components["responses"]["invalid_request"];
            /** @description `unauthorized`: A valid key is needed. */
            401: components["responses"]["unauthorized"];
            /** @description `forbidden`: This role may not do that. `suspended`: The participant is suspended. */
            403: components["responses"]["forbidden-suspended"];
            /** @description `not_found`: There is no such resource. */
            404: components["responses"]["not_found"];
            /** @description `wrong_state`: The resource is in the wrong state. */
            409: components["responses"]["wrong_state"];
            /** @description `too_large`: The body is too large. */
            413: components["responses"]["too_large"];
            /** @description `unsupported_media_type`: The body is of a type that is not taken. */
            415: components["responses"]["unsupported_media_type"];
            /** @description `limit_exceeded`: A stated limit would be passed. `idempotency_key_reused`: The idempotency key was used for something else. */
            422: components["responses"]["limit_exceeded-idempotency_key_reused"];
            /** @description `rate_limited`: Too many requests. */
            429: components["responses"]["rate_limited"];
            /** @description `unavailable`: The service cannot do that right now. */
            503: components["responses"]["unavailable"];
        };
    };
    getMe: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Done. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "id": "req_mjk3x4m8e03b79d1a5f26c8047",
                     *       "role": "requester",
                     *       "name": "City noise office",
                     *       "suspended": false,
                     *       "currency": "USD",
                     *       "balanceCents": 4000,
                     *       "heldCents": 6000,
                     *       "staffRole": null,
                     *       "externalId": null,
                     *       "email": "noise@example.org",
                     *       "notices": true,
                     *       "language": null,
                     *       "createdAt": "2030-05-20T12:00:00.000Z",
                     *       "invitedAt": null
                     *     }
                     */
                    "application/json": components["schemas"]["Me"];
                };
            };
            /** @description `invalid_request`: The request is malformed. */
            400: components["responses"]["invalid_request"];
            /** @description `unauthorized`: A valid key is needed. */
            401: components["responses"]["unauthorized"];
            /** @description `forbidden`: This role may not do that. */
            403: components["responses"]["forbidden"];
            /** @description `rate_limited`: Too many requests. */
            429: components["responses"]["rate_limited"];
            /** @description `unavailable`: The service cannot do that right now. */
            503: components["responses"]["unavailable"];
        };
    };
    changeMe: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: {
            content: {
                /**
                 * @example {
                 *       "notices": false
                 *     }
                 */
                "application/json": components["schemas"]["MeChangeInput"];
            };
        };
        responses: {
            /** @description Done. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "id": "req_mjk3x4m8e03b79d1a5f26c8047",
                     *       "role": "requester",
                     *       "name": "City noise office",
                     *       "suspended": false,
                     *       "currency": "USD",
                     *       "balanceCents": 4000,
                     *       "heldCents": 6000,
                     *       "staffRole": null,
                     *       "externalId": null,
                     *       "email": "noise@example.org",
                     *       "notices": true,
                     *       "language": null,
                     *       "createdAt": "2030-05-20T12:00:00.000Z",
                     *       "invitedAt": null
                     *     }
                     */
                    "application/json": components["schemas"]["Me"];
                };
            };
            /** @description `invalid_request`: The request is malformed. */
            400: components["responses"]["invalid_request"];
            /** @description `unauthorized`: A valid key is needed. */
            401: components["responses"]["unauthorized"];
            /** @description `forbidden`: This role may not do that. `suspended`: The participant is suspended. */
            403: components["responses"]["forbidden-suspended"];
            /** @description `wrong_state`: The resource is in the wrong state. */
            409: components["responses"]["wrong_state"];
            /** @description `too_large`: The body is too large. */
            413: components["responses"]["too_large"];
            /** @description `unsupported_media_type`: The body is of a type that is not taken. */
            415: components["responses"]["unsupported_media_type"];
            /** @description `rate_limited`: Too many requests. */
            429: components["responses"]["rate_limited"];
            /** @description `unavailable`: The service cannot do that right now. */
            503: components["responses"]["unavailable"];
        };
    };
    listStaff: {
        parameters: {
            query?: {
                /** @description Part of a name, an external id, or an address if you may see those. Case does not matter. */
                q?: string;
                /** @description The most items on a page. A page of large items has fewer: read on until `nextCursor` is null. */
                limit?: number;
                /** @description The `nextCursor` of the page before. */
                cursor?: string;
                /** @description `desc` lists the newest first. */
                order?: "asc" | "desc";
                /** @description `csv` streams the whole list. */
                format?: "json" | "csv";
                /** @description In CSV, adds the name beside each id of a person, round, task or schedule. */
                names?: "true" | "false";
                /** @description In CSV, gives times with the offset of this zone. */
                localTimes?: string;
                /** @description In CSV, `units` gives 12.5 under `amount` for 1250 under `amountCents`. */
                money?: "cents" | "units";
            };
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Done. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "items": [
                     *         {
                     *           "id": "opr_mjk3x2h5c70a91e4d6b38f2a15",
                     *           "role": "operator",
                     *           "staffRole": "finance",
                     *           "name": "Treasury desk",
                     *           "email": "treasury@example.org",
                     *           "suspended": false,
                     *           "createdAt": "2030-05-20T12:00:00.000Z",
                     *           "invitedAt": null
                     *         }
                     *       ],
                     *       "nextCursor": null
                     *     }
                     */
                    "application/json": {
                        items: components["schemas"]["Staff"][];
                        nextCursor: string | null;
                    };
                    "text/csv": string;
                };
            };
            /** @description `invalid_request`: The request is malformed. */
            400: components["responses"]["invalid_request"];
            /** @description `unauthorized`: A valid key is needed. */
            401: components["responses"]["unauthorized"];
            /** @description `forbidden`: This role may not do that. */
            403: components["responses"]["forbidden"];
            /** @description `rate_limited`: Too many requests. */
            429: components["responses"]["rate_limited"];
            /** @description `unavailable`: The service cannot do that right now. */
            503: components["responses"]["unavailable"];
        };
    };
    createStaff: {
        parameters: {
            query?: never;
            header?: {
                /** @description Any text of your own. For 24 hours, a repeat with it has no further effect. */
                "Idempotency-Key"?: string;
            };
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                /**
                 * @example {
                 *       "name": "Treasury desk",
                 *       "staffRole": "finance"
                 *     }
                 */
                "application/json": components["schemas"]["NewStaffInput"];
            };
        };
        responses: {
            /** @description Created. */
            201: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "id": "opr_mjk3x2h5c70a91e4d6b38f2a15",
                     *       "role": "operator",
                     *       "staffRole": "finance",
                     *       "name": "Treasury desk",
                     *       "email": "treasury@example.org",
                     *       "suspended": false,
                     *       "createdAt": "2030-05-20T12:00:00.000Z",
                     *       "invitedAt": null,
                     *       "apiKey": "fsk_(48 characters)"
                     *     }
                     */
                    "application/json": components["schemas"]["StaffWithKey"];
                };
            };
            /** @description `invalid_request`: The request is malformed. */
            400: components["responses"]["invalid_request"];
            /** @description `unauthorized`: A valid key is needed. */
            401: components["responses"]["unauthorized"];
            /** @description `forbidden`: This role may not do that. */
            403: components["responses"]["forbidden"];
            /** @description `already_exists`: That exists already. */
            409: components["responses"]["already_exists"];
            /** @description `too_large`: The body is too large. */
            413: components["responses"]["too_large"];
            /** @description `unsupported_media_type`: The body is of a type that is not taken. */
            415: components["responses"]["unsupported_media_type"];
            /** @description `idempotency_key_reused`: The idempotency key was used for something else. */
            422: components["responses"]["idempotency_key_reused"];
            /** @description `rate_limited`: Too many requests. */
            429: components["responses"]["rate_limited"];
            /** @description `unavailable`: The service cannot do that right now. */
            503: components["responses"]["unavailable"];
        };
    };
    getStaff: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Done. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "id": "opr_mjk3x2h5c70a91e4d6b38f2a15",
                     *       "role": "operator",
                     *       "staffRole": "finance",
                     *       "name": "Treasury desk",
                     *       "email": "treasury@example.org",
                     *       "suspended": false,
                     *       "createdAt": "2030-05-20T12:00:00.000Z",
                     *       "invitedAt": null
                     *     }
                     */
                    "application/json": components["schemas"]["Staff"];
                };
            };
            /** @description `invalid_request`: The request is malformed. */
            400: components["responses"]["invalid_request"];
            /** @description `unauthorized`: A valid key is needed. */
            401: components["responses"]["unauthorized"];
            /** @description `forbidden`: This role may not do that. */
            403: components["responses"]["forbidden"];
            /** @description `not_found`: There is no such resource. */
            404: components["responses"]["not_found"];
            /** @description `rate_limited`: Too many requests. */
            429: components["responses"]["rate_limited"];
            /** @description `unavailable`: The service cannot do that right now. */
            503: components["responses"]["unavailable"];
        };
    };
    changeStaff: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: {
            content: {
                /**
                 * @example {
                 *       "staffRole": "viewer"
                 *     }
                 */
                "application/json": components["schemas"]["StaffChangeInput"];
            };
        };
        responses: {
            /** @description Done. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "id": "opr_mjk3x2h5c70a91e4d6b38f2a15",
                     *       "role": "operator",
                     *       "staffRole": "finance",
                     *       "name": "Treasury desk",
                     *       "email": "treasury@example.org",
                     *       "suspended": false,
                     *       "createdAt": "2030-05-20T12:00:00.000Z",
                     *       "invitedAt": null
                     *     }
                     */
                    "application/json": components["schemas"]["Staff"];
                };
            };
            /** @description `invalid_request`: The request is malformed. */
            400: components["responses"]["invalid_request"];
            /** @description `unauthorized`: A valid key is needed. */
            401: components["responses"]["unauthorized"];
            /** @description `forbidden`: This role may not do that. */
            403: components["responses"]["forbidden"];
            /** @description `not_found`: There is no such resource. */
            404: components["responses"]["not_found"];
            /** @description `already_exists`: That exists already. `wrong_state`: The resource is in the wrong state. */
            409: components["responses"]["already_exists-wrong_state"];
            /** @description `too_large`: The body is too large. */
            413: components["responses"]["too_large"];
            /** @description `unsupported_media_type`: The body is of a type that is not taken. */
            415: components["responses"]["unsupported_media_type"];
            /** @description `rate_limited`: Too many requests. */
            429: components["responses"]["rate_limited"];
            /** @description `unavailable`: The service cannot do that right now. */
            503: components["responses"]["unavailable"];
        };
    };
    listStaffKeys: {
        parameters: {
            query?: {
                /** @description The most items on a page. A page of large items has fewer: read on until `nextCursor` is null. */
                limit?: number;
                /** @description The `nextCursor` of the page before. */
                cursor?: string;
                /** @description `desc` lists the newest first. */
                order?: "asc" | "desc";
                /** @description `csv` streams the whole list. */
                format?: "json" | "csv";
                /** @description In CSV, adds the name beside each id of a person, round, task or schedule. */
                names?: "true" | "false";
                /** @description In CSV, gives times with the offset of this zone. */
                localTimes?: string;
                /** @description In CSV, `units` gives 12.5 under `amount` for 1250 under `amountCents`. */
                money?: "cents" | "units";
            };
            header?: never;
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Done. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "items": [
                     *         {
                     *           "id": "key_mjk3x6q29f15c8a3d07e42b6a1",
                     *           "participantId": "wrk_mjk3x6q2b84d10c7e9a35f6128",
                     *           "lastFour": "7c1e",
                     *           "createdAt": "2030-05-20T12:00:00.000Z",
                     *           "revokedAt": null,
                     *           "expiresAt": null,
                     *           "deviceIds": [],
                     *           "webhookIds": []
                     *         }
                     *       ],
                     *       "nextCursor": null
                     *     }
                     */
                    "application/json": {
                        items: components["schemas"]["Key"][];
                        nextCursor: string | null;
                    };
                    "text/csv": string;
                };
            };
            /** @description `invalid_request`: The request is malformed. */
            400: components["responses"]["invalid_request"];
            /** @description `unauthorized`: A valid key is needed. */
            401: components["responses"]["unauthorized"];
            /** @description `forbidden`: This role may not do that. */
            403: components["responses"]["forbidden"];
            /** @description `not_found`: There is no such resource. */
            404: components["responses"]["not_found"];
            /** @description `rate_limited`: Too many requests. */
            429: components["responses"]["rate_limited"];
            /** @description `unavailable`: The service cannot do that right now. */
            503: components["responses"]["unavailable"];
        };
    };
    createStaffKey: {
        parameters: {
            query?: never;
            header?: {
                /** @description Any text of your own. For 24 hours, a repeat with it has no further effect. */
                "Idempotency-Key"?: string;
            };
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Created. */
            201: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "id": "key_mjk3x6q29f15c8a3d07e42b6a1",
                     *       "participantId": "wrk_mjk3x6q2b84d10c7e9a35f6128",
                     *       "lastFour": "7c1e",
                     *       "createdAt": "2030-05-20T12:00:00.000Z",
                     *       "revokedAt": null,
                     *       "expiresAt": null,
                     *       "deviceIds": [],
                     *       "webhookIds": [],
                     *       "apiKey": "fsk_(48 characters)"
                     *     }
                     */
                    "application/json": components["schemas"]["IssuedKey"];
                };
            };
            /** @description `invalid_request`: The request is malformed. */
            400: components["responses"]["invalid_request"];
            /** @description `unauthorized`: A valid key is needed. */
            401: components["responses"]["unauthorized"];
            /** @description `forbidden`: This role may not do that. */
            403: components["responses"]["forbidden"];
            /** @description `not_found`: There is no such resource. */
            404: components["responses"]["not_found"];
            /** @description `wrong_state`: The resource is in the wrong state. */
            409: components["responses"]["wrong_state"];
            /** @description `too_large`: The body is too large. */
            413: components["responses"]["too_large"];
            /** @description `unsupported_media_type`: The body is of a type that is not taken. */
            415: components["responses"]["unsupported_media_type"];
            /** @description `limit_exceeded`: A stated limit would be passed. `idempotency_key_reused`: The idempotency key was used for something else. */
            422: components["responses"]["limit_exceeded-idempotency_key_reused"];
            /** @description `rate_limited`: Too many requests. */
            429: components["responses"]["rate_limited"];
            /** @description `unavailable`: The service cannot do that right now. */
            503: components["responses"]["unavailable"];
        };
    };
    importWorkers: {
        parameters: {
            query?: {
                /** @description Stores nothing, and tells what would happen. */
                dryRun?: boolean;
                /** @description Mails a link to everyone in the file who has not been invited yet. */
                invite?: boolean;
                /** @description Invites everyone in the file to this campaign, whose mail takes the place of the usual one. */
                campaignId?: string;
                /** @description Its heading, if that is not a usual one. Empty for none. */
                nameColumn?: string;
                /** @description Its heading, if that is not a usual one. Empty for none. */
                firstNameColumn?: string;
                /** @description Its heading, if that is not a usual one. Empty for none. */
                lastNameColumn?: string;
                /** @description Its heading, if that is not a usual one. Empty for none. */
                emailColumn?: string;
                /** @description Its heading, if that is not a usual one. Empty for none. */
                externalIdColumn?: string;
                /** @description Its heading, if that is not a usual one. Empty for none. */
                languageColumn?: string;
                /** @description The sheet of a workbook, or the file in a zip. */
                entry?: string;
            };
            header?: {
                /** @description Any text of your own. For 24 hours, a repeat with it has no further effect. */
                "Idempotency-Key"?: string;
            };
            path?: never;
            cookie?: never;
        };
        /** @description Send the file itself. */
        requestBody: {
            content: {
                /**
                 * @example name,email
                 *     Ada,ada@example.org
                 */
                "application/json": string;
                "text/csv": string;
                "application/octet-stream": string;
                "multipart/form-data": {
                    /** Format: binary */
                    file?: string;
                };
            };
        };
        responses: {
            /** @description Done. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "created": 297,
                     *       "updated": 2,
                     *       "unchanged": 0,
                     *       "invited": 299,
                     *       "rejected": 1,
                     *       "problems": [
                     *         {
                     *           "row": 42,
                     *           "detail": "Row 17 has the same address."
                     *         }
                     *       ],
                     *       "kept": [],
                     *       "unusedColumns": [
                     *         "Phone"
                     *       ]
                     *     }
                     */
                    "application/json": components["schemas"]["ImportResult"];
                };
            };
            /** @description `invalid_request`: The request is malformed. */
            400: components["responses"]["invalid_request"];
            /** @description `unauthorized`: A valid key is needed. */
            401: components["responses"]["unauthorized"];
            /** @description `forbidden`: This role may not do that. */
            403: components["responses"]["forbidden"];
            /** @description `mail_off`: This deployment sends no mail. `wrong_state`: The resource is in the wrong state. */
            409: components["responses"]["mail_off-wrong_state"];
            /** @description `too_large`: The body is too large. */
            413: components["responses"]["too_large"];
            /** @description `unsupported_media_type`: The body is of a type that is not taken. */
            415: components["responses"]["unsupported_media_type"];
            /** @description `unreadable_file`: No row of the file can be understood. `parameter_needed`: The file is ambiguous. `unusable_request`: The request is well-formed but cannot be used. `limit_exceeded`: A stated limit would be passed. `idempotency_key_reused`: The idempotency key was used for something else. */
            422: components["responses"]["unreadable_file-parameter_needed-unusable_request-limit_exceeded-idempotency_key_reused"];
            /** @description `rate_limited`: Too many requests. */
            429: components["responses"]["rate_limited"];
            /** @description `unavailable`: The service cannot do that right now. */
            503: components["responses"]["unavailable"];
        };
    };
    askForSignInLinks: {
        parameters: {
            query?: never;
            header?: {
                /** @description Any text of your own. For 24 hours, a repeat with it has no further effect. */
                "Idempotency-Key"?: string;
            };
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                /**
                 * @example {
                 *       "email": "ada@example.org"
                 *     }
                 */
                "application/json": components["schemas"]["LinkRequestInput"];
            };
        };
        responses: {
            /** @description The request is taken, and any mail is queued. */
            202: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "lastsSeconds": 900
                     *     }
                     */
                    "application/json": components["schemas"]["LinkRequested"];
                };
            };
            /** @description `invalid_request`: The request is malformed. */
            400: components["responses"]["invalid_request"];
            /** @description `mail_off`: This deployment sends no mail. */
            409: components["responses"]["mail_off"];
            /** @description `too_large`: The body is too large. */
            413: components["responses"]["too_large"];
            /** @description `unsupported_media_type`: The body is of a type that is not taken. */
            415: components["responses"]["unsupported_media_type"];
            /** @description `idempotency_key_reused`: The idempotency key was used for something else. */
            422: components["responses"]["idempotency_key_reused"];
            /** @description `rate_limited`: Too many requests. */
            429: components["responses"]["rate_limited"];
        };
    };
    signIn: {
        parameters: {
            query?: never;
            header?: {
                /** @description Any text of your own. For 24 hours, a repeat with it has no further effect. */
                "Idempotency-Key"?: string;
            };
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                /**
                 * @example {
                 *       "token": "fsl_(48 characters)"
                 *     }
                 */
                "application/json": components["schemas"]["NewSignInInput"];
            };
        };
        responses: {
            /** @description Created. */
            201: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "apiKey": "fsk_(48 characters)",
                     *       "expiresAt": "2030-05-20T12:00:00.000Z"
                     *     }
                     */
                    "application/json": components["schemas"]["SignIn"];
                };
            };
            /** @description `invalid_request`: The request is malformed. */
            400: components["responses"]["invalid_request"];
            /** @description `unauthorized`: A valid key is needed. */
            401: components["responses"]["unauthorized"];
            /** @description `already_exists`: That exists already. */
            409: components["responses"]["already_exists"];
            /** @description `too_large`: The body is too large. */
            413: components["responses"]["too_large"];
            /** @description `unsupported_media_type`: The body is of a type that is not taken. */
            415: components["responses"]["unsupported_media_type"];
            /** @description `idempotency_key_reused`: The idempotency key was used for something else. */
            422: components["responses"]["idempotency_key_reused"];
            /** @description `rate_limited`: Too many requests. */
            429: components["responses"]["rate_limited"];
        };
    };
    signOut: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Done. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "revoked": true
                     *     }
                     */
                    "application/json": components["schemas"]["SignOut"];
                };
            };
            /** @description `invalid_request`: The request is malformed. */
            400: components["responses"]["invalid_request"];
            /** @description `unauthorized`: A valid key is needed. */
            401: components["responses"]["unauthorized"];
            /** @description `forbidden`: This role may not do that. */
            403: components["responses"]["forbidden"];
            /** @description `too_large`: The body is too large. */
            413: components["responses"]["too_large"];
            /** @description `unsupported_media_type`: The body is of a type that is not taken. */
            415: components["responses"]["unsupported_media_type"];
            /** @description `rate_limited`: Too many requests. */
            429: components["responses"]["rate_limited"];
            /** @description `unavailable`: The service cannot do that right now. */
            503: components["responses"]["unavailable"];
        };
    };
    askForNewAddress: {
        parameters: {
            query?: never;
            header?: {
                /** @description Any text of your own. For 24 hours, a repeat with it has no further effect. */
                "Idempotency-Key"?: string;
            };
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                /**
                 * @example {
                 *       "email": "ada@example.org"
                 *     }
                 */
                "application/json": components["schemas"]["LinkRequestInput"];
            };
        };
        responses: {
            /** @description The request is taken, and any mail is queued. */
            202: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "lastsSeconds": 900
                     *     }
                     */
                    "application/json": components["schemas"]["LinkRequested"];
                };
            };
            /** @description `invalid_request`: The request is malformed. */
            400: components["responses"]["invalid_request"];
            /** @description `unauthorized`: A valid key is needed. */
            401: components["responses"]["unauthorized"];
            /** @description `forbidden`: This role may not do that. `suspended`: The participant is suspended. */
            403: components["responses"]["forbidden-suspended"];
            /** @description `mail_off`: This deployment sends no mail. `wrong_state`: The resource is in the wrong state. */
            409: components["responses"]["mail_off-wrong_state"];
            /** @description `too_large`: The body is too large. */
            413: components["responses"]["too_large"];
            /** @description `unsupported_media_type`: The body is of a type that is not taken. */
            415: components["responses"]["unsupported_media_type"];
            /** @description `idempotency_key_reused`: The idempotency key was used for something else. */
            422: components["responses"]["idempotency_key_reused"];
            /** @description `rate_limited`: Too many requests. */
            429: components["responses"]["rate_limited"];
            /** @description `unavailable`: The service cannot do that right now. */
            503: components["responses"]["unavailable"];
        };
    };
    unsubscribe: {
        parameters: {
            query: {
                token: string;
            };
            header?: {
                /** @description Any text of your own. For 24 hours, a repeat with it has no further effect. */
                "Idempotency-Key"?: string;
            };
            path?: never;
            cookie?: never;
        };
        /** @description The body is not read. */
        requestBody: {
            content: {
                /** @example {} */
                "application/json": Record<string, never>;
                "application/x-www-form-urlencoded": string;
            };
        };
        responses: {
            /** @description Done. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "notices": false
                     *     }
                     */
                    "application/json": components["schemas"]["Unsubscribed"];
                };
            };
            /** @description `invalid_request`: The request is malformed. */
            400: components["responses"]["invalid_request"];
            /** @description `not_found`: There is no such resource. */
            404: components["responses"]["not_found"];
            /** @description `too_large`: The body is too large. */
            413: components["responses"]["too_large"];
            /** @description `unsupported_media_type`: The body is of a type that is not taken. */
            415: components["responses"]["unsupported_media_type"];
            /** @description `idempotency_key_reused`: The idempotency key was used for something else. */
            422: components["responses"]["idempotency_key_reused"];
            /** @description `rate_limited`: Too many requests. */
            429: components["responses"]["rate_limited"];
        };
    };
    inviteStaff: {
        parameters: {
            query?: never;
            header?: {
                /** @description Any text of your own. For 24 hours, a repeat with it has no further effect. */
                "Idempotency-Key"?: string;
            };
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description The request is taken, and any mail is queued. */
            202: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "lastsSeconds": 900
                     *     }
                     */
                    "application/json": components["schemas"]["LinkRequested"];
                };
            };
            /** @description `invalid_request`: The request is malformed. */
            400: components["responses"]["invalid_request"];
            /** @description `unauthorized`: A valid key is needed. */
            401: components["responses"]["unauthorized"];
            /** @description `forbidden`: This role may not do that. */
            403: components["responses"]["forbidden"];
            /** @description `not_found`: There is no such resource. */
            404: components["responses"]["not_found"];
            /** @description `mail_off`: This deployment sends no mail. `wrong_state`: The resource is in the wrong state. */
            409: components["responses"]["mail_off-wrong_state"];
            /** @description `too_large`: The body is too large. */
            413: components["responses"]["too_large"];
            /** @description `unsupported_media_type`: The body is of a type that is not taken. */
            415: components["responses"]["unsupported_media_type"];
            /** @description `idempotency_key_reused`: The idempotency key was used for something else. */
            422: components["responses"]["idempotency_key_reused"];
            /** @description `rate_limited`: Too many requests. */
            429: components["responses"]["rate_limited"];
            /** @description `unavailable`: The service cannot do that right now. */
            503: components["responses"]["unavailable"];
        };
    };
    createStaffSignInLink: {
        parameters: {
            query?: never;
            header?: {
                /** @description Any text of your own. For 24 hours, a repeat with it has no further effect. */
                "Idempotency-Key"?: string;
            };
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Created. */
            201: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "url": "https://sense.example.org/sign-in#token=fsl_(48 characters)",
                     *       "token": "fsl_(48 characters)",
                     *       "expiresAt": "2030-05-20T12:00:00.000Z"
                     *     }
                     */
                    "application/json": components["schemas"]["SignInLink"];
                };
            };
            /** @description `invalid_request`: The request is malformed. */
            400: components["responses"]["invalid_request"];
            /** @description `unauthorized`: A valid key is needed. */
            401: components["responses"]["unauthorized"];
            /** @description `forbidden`: This role may not do that. */
            403: components["responses"]["forbidden"];
            /** @description `not_found`: There is no such resource. */
            404: components["responses"]["not_found"];
            /** @description `wrong_state`: The resource is in the wrong state. */
            409: components["responses"]["wrong_state"];
            /** @description `too_large`: The body is too large. */
            413: components["responses"]["too_large"];
            /** @description `unsupported_media_type`: The body is of a type that is not taken. */
            415: components["responses"]["unsupported_media_type"];
            /** @description `idempotency_key_reused`: The idempotency key was used for something else. */
            422: components["responses"]["idempotency_key_reused"];
            /** @description `rate_limited`: Too many requests. */
            429: components["responses"]["rate_limited"];
            /** @description `unavailable`: The service cannot do that right now. */
            503: components["responses"]["unavailable"];
        };
    };
    inviteRequester: {
        parameters: {
            query?: never;
            header?: {
                /** @description Any text of your own. For 24 hours, a repeat with it has no further effect. */
                "Idempotency-Key"?: string;
            };
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description The request is taken, and any mail is queued. */
            202: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "lastsSeconds": 900
                     *     }
                     */
                    "application/json": components["schemas"]["LinkRequested"];
                };
            };
            /** @description `invalid_request`: The request is malformed. */
            400: components["responses"]["invalid_request"];
            /** @description `unauthorized`: A valid key is needed. */
            401: components["responses"]["unauthorized"];
            /** @description `forbidden`: This role may not do that. */
            403: components["responses"]["forbidden"];
            /** @description `not_found`: There is no such resource. */
            404: components["responses"]["not_found"];
            /** @description `mail_off`: This deployment sends no mail. `wrong_state`: The resource is in the wrong state. */
            409: components["responses"]["mail_off-wrong_state"];
            /** @description `too_large`: The body is too large. */
            413: components["responses"]["too_large"];
            /** @description `unsupported_media_type`: The body is of a type that is not taken. */
            415: components["responses"]["unsupported_media_type"];
            /** @description `idempotency_key_reused`: The idempotency key was used for something else. */
            422: components["responses"]["idempotency_key_reused"];
            /** @description `rate_limited`: Too many requests. */
            429: components["responses"]["rate_limited"];
            /** @description `unavailable`: The service cannot do that right now. */
            503: components["responses"]["unavailable"];
        };
    };
    createRequesterSignInLink: {
        parameters: {
            query?: never;
            header?: {
                /** @description Any text of your own. For 24 hours, a repeat with it has no further effect. */
                "Idempotency-Key"?: string;
            };
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Created. */
            201: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "url": "https://sense.example.org/sign-in#token=fsl_(48 characters)",
                     *       "token": "fsl_(48 characters)",
                     *       "expiresAt": "2030-05-20T12:00:00.000Z"
                     *     }
                     */
                    "application/json": components["schemas"]["SignInLink"];
                };
            };
            /** @description `invalid_request`: The request is malformed. */
            400: components["responses"]["invalid_request"];
            /** @description `unauthorized`: A valid key is needed. */
            401: components["responses"]["unauthorized"];
            /** @description `forbidden`: This role may not do that. */
            403: components["responses"]["forbidden"];
            /** @description `not_found`: There is no such resource. */
            404: components["responses"]["not_found"];
            /** @description `wrong_state`: The resource is in the wrong state. */
            409: components["responses"]["wrong_state"];
            /** @description `too_large`: The body is too large. */
            413: components["responses"]["too_large"];
            /** @description `unsupported_media_type`: The body is of a type that is not taken. */
            415: components["responses"]["unsupported_media_type"];
            /** @description `idempotency_key_reused`: The idempotency key was used for something else. */
            422: components["responses"]["idempotency_key_reused"];
            /** @description `rate_limited`: Too many requests. */
            429: components["responses"]["rate_limited"];
            /** @description `unavailable`: The service cannot do that right now. */
            503: components["responses"]["unavailable"];
        };
    };
    inviteWorker: {
        parameters: {
            query?: never;
            header?: {
                /** @description Any text of your own. For 24 hours, a repeat with it has no further effect. */
                "Idempotency-Key"?: string;
            };
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description The request is taken, and any mail is queued. */
            202: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "lastsSeconds": 900
                     *     }
                     */
                    "application/json": components["schemas"]["LinkRequested"];
                };
            };
            /** @description `invalid_request`: The request is malformed. */
            400: components["responses"]["invalid_request"];
            /** @description `unauthorized`: A valid key is needed. */
            401: components["responses"]["unauthorized"];
            /** @description `forbidden`: This role may not do that. */
            403: components["responses"]["forbidden"];
            /** @description `not_found`: There is no such resource. */
            404: components["responses"]["not_found"];
            /** @description `mail_off`: This deployment sends no mail. `wrong_state`: The resource is in the wrong state. */
            409: components["responses"]["mail_off-wrong_state"];
            /** @description `too_large`: The body is too large. */
            413: components["responses"]["too_large"];
            /** @description `unsupported_media_type`: The body is of a type that is not taken. */
            415: components["responses"]["unsupported_media_type"];
            /** @description `idempotency_key_reused`: The idempotency key was used for something else. */
            422: components["responses"]["idempotency_key_reused"];
            /** @description `rate_limited`: Too many requests. */
            429: components["responses"]["rate_limited"];
            /** @description `unavailable`: The service cannot do that right now. */
            503: components["responses"]["unavailable"];
        };
    };
    createWorkerSignInLink: {
        parameters: {
            query?: never;
            header?: {
                /** @description Any text of your own. For 24 hours, a repeat with it has no further effect. */
                "Idempotency-Key"?: string;
            };
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Created. */
            201: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "url": "https://sense.example.org/sign-in#token=fsl_(48 characters)",
                     *       "token": "fsl_(48 characters)",
                     *       "expiresAt": "2030-05-20T12:00:00.000Z"
                     *     }
                     */
                    "application/json": components["schemas"]["SignInLink"];
                };
            };
            /** @description `invalid_request`: The request is malformed. */
            400: components["responses"]["invalid_request"];
            /** @description `unauthorized`: A valid key is needed. */
            401: components["responses"]["unauthorized"];
            /** @description `forbidden`: This role may not do that. */
            403: components["responses"]["forbidden"];
            /** @description `not_found`: There is no such resource. */
            404: components["responses"]["not_found"];
            /** @description `wrong_state`: The resource is in the wrong state. */
            409: components["responses"]["wrong_state"];
            /** @description `too_large`: The body is too large. */
            413: components["responses"]["too_large"];
            /** @description `unsupported_media_type`: The body is of a type that is not taken. */
            415: components["responses"]["unsupported_media_type"];
            /** @description `idempotency_key_reused`: The idempotency key was used for something else. */
            422: components["responses"]["idempotency_key_reused"];
            /** @description `rate_limited`: Too many requests. */
            429: components["responses"]["rate_limited"];
            /** @description `unavailable`: The service cannot do that right now. */
            503: components["responses"]["unavailable"];
        };
    };
    listMails: {
        parameters: {
            query?: {
                status?: "pending" | "sent" | "failed" | "dropped";
                participantId?: string;
                /** @description The most items on a page. A page of large items has fewer: read on until `nextCursor` is null. */
                limit?: number;
                /** @description The `nextCursor` of the page before. */
                cursor?: string;
                /** @description `desc` lists the newest first. */
                order?: "asc" | "desc";
                /** @description `csv` streams the whole list. */
                format?: "json" | "csv";
                /** @description In CSV, adds the name beside each id of a person, round, task or schedule. */
                names?: "true" | "false";
                /** @description In CSV, gives times with the offset of this zone. */
                localTimes?: string;
                /** @description In CSV, `units` gives 12.5 under `amount` for 1250 under `amountCents`. */
                money?: "cents" | "units";
            };
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Done. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "items": [
                     *         {
                     *           "id": "eml_mjk3y02q7b18d4e5a90c6f3e21",
                     *           "participantId": "wrk_mjk3x6q2b84d10c7e9a35f6128",
                     *           "address": "ada@example.org",
                     *           "kind": "plan",
                     *           "status": "failed",
                     *           "attemptCount": 1,
                     *           "lastError": "550 No such user",
                     *           "createdAt": "2030-05-20T12:00:00.000Z",
                     *           "sentAt": null
                     *         }
                     *       ],
                     *       "nextCursor": null
                     *     }
                     */
                    "application/json": {
                        items: components["schemas"]["Mail"][];
                        nextCursor: string | null;
                    };
                    "text/csv": string;
                };
            };
            /** @description `invalid_request`: The request is malformed. */
            400: components["responses"]["invalid_request"];
            /** @description `unauthorized`: A valid key is needed. */
            401: components["responses"]["unauthorized"];
            /** @description `forbidden`: This role may not do that. */
            403: components["responses"]["forbidden"];
            /** @description `rate_limited`: Too many requests. */
            429: components["responses"]["rate_limited"];
            /** @description `unavailable`: The service cannot do that right now. */
            503: components["responses"]["unavailable"];
        };
    };
    retryMail: {
        parameters: {
            query?: never;
            header?: {
                /** @description Any text of your own. For 24 hours, a repeat with it has no further effect. */
                "Idempotency-Key"?: string;
            };
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Done. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "id": "eml_mjk3y02q7b18d4e5a90c6f3e21",
                     *       "participantId": "wrk_mjk3x6q2b84d10c7e9a35f6128",
                     *       "address": "ada@example.org",
                     *       "kind": "plan",
                     *       "status": "failed",
                     *       "attemptCount": 1,
                     *       "lastError": "550 No such user",
                     *       "createdAt": "2030-05-20T12:00:00.000Z",
                     *       "sentAt": null
                     *     }
                     */
                    "application/json": components["schemas"]["Mail"];
                };
            };
            /** @description `invalid_request`: The request is malformed. */
            400: components["responses"]["invalid_request"];
            /** @description `unauthorized`: A valid key is needed. */
            401: components["responses"]["unauthorized"];
            /** @description `forbidden`: This role may not do that. */
            403: components["responses"]["forbidden"];
            /** @description `not_found`: There is no such resource. */
            404: components["responses"]["not_found"];
            /** @description `wrong_state`: The resource is in the wrong state. `mail_off`: This deployment sends no mail. */
            409: components["responses"]["wrong_state-mail_off"];
            /** @description `too_large`: The body is too large. */
            413: components["responses"]["too_large"];
            /** @description `unsupported_media_type`: The body is of a type that is not taken. */
            415: components["responses"]["unsupported_media_type"];
            /** @description `idempotency_key_reused`: The idempotency key was used for something else. */
            422: components["responses"]["idempotency_key_reused"];
            /** @description `rate_limited`: Too many requests. */
            429: components["responses"]["rate_limited"];
            /** @description `unavailable`: The service cannot do that right now. */
            503: components["responses"]["unavailable"];
        };
    };
    getMailQueue: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Done. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "pendingCount": 240,
                     *       "failedCount": 1,
                     *       "pausedBy": "550 5.4.5 Daily sending limit exceeded"
                     *     }
                     */
                    "application/json": components["schemas"]["MailQueue"];
                };
            };
            /** @description `invalid_request`: The request is malformed. */
            400: components["responses"]["invalid_request"];
            /** @description `unauthorized`: A valid key is needed. */
            401: components["responses"]["unauthorized"];
            /** @description `forbidden`: This role may not do that. */
            403: components["responses"]["forbidden"];
            /** @description `rate_limited`: Too many requests. */
            429: components["responses"]["rate_limited"];
            /** @description `unavailable`: The service cannot do that right now. */
            503: components["responses"]["unavailable"];
        };
    };
    retryAllMails: {
        parameters: {
            query?: never;
            header?: {
                /** @description Any text of your own. For 24 hours, a repeat with it has no further effect. */
                "Idempotency-Key"?: string;
            };
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Done. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "retriedCount": 241
                     *     }
                     */
                    "application/json": components["schemas"]["MailsRetried"];
                };
            };
            /** @description `invalid_request`: The request is malformed. */
            400: components["responses"]["invalid_request"];
            /** @description `unauthorized`: A valid key is needed. */
            401: components["responses"]["unauthorized"];
            /** @description `forbidden`: This role may not do that. */
            403: components["responses"]["forbidden"];
            /** @description `mail_off`: This deployment sends no mail. */
            409: components["responses"]["mail_off"];
            /** @description `too_large`: The body is too large. */
            413: components["responses"]["too_large"];
            /** @description `unsupported_media_type`: The body is of a type that is not taken. */
            415: components["responses"]["unsupported_media_type"];
            /** @description `idempotency_key_reused`: The idempotency key was used for something else. */
            422: components["responses"]["idempotency_key_reused"];
            /** @description `rate_limited`: Too many requests. */
            429: components["responses"]["rate_limited"];
            /** @description `unavailable`: The service cannot do that right now. */
            503: components["responses"]["unavailable"];
        };
    };
    recordDeposit: {
        parameters: {
            query?: never;
            header?: {
                /** @description Any text of your own. For 24 hours, a repeat with it has no further effect. */
                "Idempotency-Key"?: string;
            };
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                /**
                 * @example {
                 *       "requesterId": "req_mjk3x4m8e03b79d1a5f26c8047",
                 *       "amountCents": 10000,
                 *       "reference": "bank-2030-0142"
                 *     }
                 */
                "application/json": components["schemas"]["NewDepositInput"];
            };
        };
        responses: {
            /** @description This deposit was recorded before, and counts once. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "id": "trf_mjk3x5t16a02e9c4b7d83f1e50",
                     *       "requesterId": "req_mjk3x4m8e03b79d1a5f26c8047",
                     *       "amountCents": 10000,
                     *       "reference": "bank-2030-0142",
                     *       "createdAt": "2030-05-20T12:00:00.000Z"
                     *     }
                     */
                    "application/json": components["schemas"]["Deposit"];
                };
            };
            /** @description Created. */
            201: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "id": "trf_mjk3x5t16a02e9c4b7d83f1e50",
                     *       "requesterId": "req_mjk3x4m8e03b79d1a5f26c8047",
                     *       "amountCents": 10000,
                     *       "reference": "bank-2030-0142",
                     *       "createdAt": "2030-05-20T12:00:00.000Z"
                     *     }
                     */
                    "application/json": components["schemas"]["Deposit"];
                };
            };
            /** @description `invalid_request`: The request is malformed. */
            400: components["responses"]["invalid_request"];
            /** @description `unauthorized`: A valid key is needed. */
            401: components["responses"]["unauthorized"];
            /** @description `forbidden`: This role may not do that. */
            403: components["responses"]["forbidden"];
            /** @description `already_exists`: That exists already. */
            409: components["responses"]["already_exists"];
            /** @description `too_large`: The body is too large. */
            413: components["responses"]["too_large"];
            /** @description `unsupported_media_type`: The body is of a type that is not taken. */
            415: components["responses"]["unsupported_media_type"];
            /** @description `unusable_request`: The request is well-formed but cannot be used. `limit_exceeded`: A stated limit would be passed. `idempotency_key_reused`: The idempotency key was used for something else. */
            422: components["responses"]["unusable_request-limit_exceeded-idempotency_key_reused"];
            /** @description `rate_limited`: Too many requests. */
            429: components["responses"]["rate_limited"];
            /** @description `unavailable`: The service cannot do that right now. */
            503: components["responses"]["unavailable"];
        };
    };
    listTransfers: {
        parameters: {
            query?: {
                kind?: "deposit" | "hold" | "release" | "payment" | "pool" | "bonus" | "adjustment" | "payout" | "payout_paid" | "payout_failed";
                roundId?: string;
                taskId?: string;
                batchId?: string;
                /** @description For an operator: one party's transfers. */
                participantId?: string;
                /** @description From this instant on. */
                since?: string;
                /** @description Up to, but not at, this instant. */
                until?: string;
                /** @description The most items on a page. A page of large items has fewer: read on until `nextCursor` is null. */
                limit?: number;
                /** @description The `nextCursor` of the page before. */
                cursor?: string;
                /** @description `desc` lists the newest first. */
                order?: "asc" | "desc";
                /** @description `csv` streams the whole list. */
                format?: "json" | "csv";
                /** @description In CSV, adds the name beside each id of a person, round, task or schedule. */
                names?: "true" | "false";
                /** @description In CSV, gives times with the offset of this zone. */
                localTimes?: string;
                /** @description In CSV, `units` gives 12.5 under `amount` for 1250 under `amountCents`. */
                money?: "cents" | "units";
            };
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Done. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "items": [
                     *         {
                     *           "id": "trf_mjk4a1c73e90b5d2f8a1467c0b",
                     *           "kind": "payment",
                     *           "from": {
                     *             "type": "hold",
                     *             "id": "tsk_mjk3xb7e9a20d35f6c41b8e702"
                     *           },
                     *           "to": {
                     *             "type": "worker",
                     *             "id": "wrk_mjk3x6q2b84d10c7e9a35f6128"
                     *           },
                     *           "amountCents": 2400,
                     *           "roundId": "rnd_mjk3x9a04c1f07be52d9a6c813",
                     *           "taskId": "tsk_mjk3xb7e9a20d35f6c41b8e702",
                     *           "planId": "pln_mjk3y01p1d6f42a7b85c03e9f4",
                     *           "reference": null,
                     *           "createdAt": "2030-05-20T12:00:00.000Z",
                     *           "batchId": null
                     *         }
                     *       ],
                     *       "nextCursor": null
                     *     }
                     */
                    "application/json": {
                        items: components["schemas"]["Transfer"][];
                        nextCursor: string | null;
                    };
                    "text/csv": string;
                };
            };
            /** @description `invalid_request`: The request is malformed. */
            400: components["responses"]["invalid_request"];
            /** @description `unauthorized`: A valid key is needed. */
            401: components["responses"]["unauthorized"];
            /** @description `forbidden`: This role may not do that. */
            403: components["responses"]["forbidden"];
            /** @description `rate_limited`: Too many requests. */
            429: components["responses"]["rate_limited"];
            /** @description `unavailable`: The service cannot do that right now. */
            503: components["responses"]["unavailable"];
        };
    };
    getTransfer: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Done. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "id": "trf_mjk4a1c73e90b5d2f8a1467c0b",
                     *       "kind": "payment",
                     *       "from": {
                     *         "type": "hold",
                     *         "id": "tsk_mjk3xb7e9a20d35f6c41b8e702"
                     *       },
                     *       "to": {
                     *         "type": "worker",
                     *         "id": "wrk_mjk3x6q2b84d10c7e9a35f6128"
                     *       },
                     *       "amountCents": 2400,
                     *       "roundId": "rnd_mjk3x9a04c1f07be52d9a6c813",
                     *       "taskId": "tsk_mjk3xb7e9a20d35f6c41b8e702",
                     *       "planId": "pln_mjk3y01p1d6f42a7b85c03e9f4",
                     *       "reference": null,
                     *       "createdAt": "2030-05-20T12:00:00.000Z",
                     *       "batchId": null
                     *     }
                     */
                    "application/json": components["schemas"]["Transfer"];
                };
            };
            /** @description `invalid_request`: The request is malformed. */
            400: components["responses"]["invalid_request"];
            /** @description `unauthorized`: A valid key is needed. */
            401: components["responses"]["unauthorized"];
            /** @description `forbidden`: This role may not do that. */
            403: components["responses"]["forbidden"];
            /** @description `not_found`: There is no such resource. */
            404: components["responses"]["not_found"];
            /** @description `rate_limited`: Too many requests. */
            429: components["responses"]["rate_limited"];
            /** @description `unavailable`: The service cannot do that right now. */
            503: components["responses"]["unavailable"];
        };
    };
    listRounds: {
        parameters: {
            query?: {
                status?: "open" | "solving" | "sensing" | "settling" | "settled" | "cancelled";
                scheduleId?: string;
                campaignId?: string;
                /** @description The most items on a page. A page of large items has fewer: read on until `nextCursor` is null. */
                limit?: number;
                /** @description The `nextCursor` of the page before. */
                cursor?: string;
                /** @description `desc` lists the newest first. */
                order?: "asc" | "desc";
                /** @description `csv` streams the whole list. */
                format?: "json" | "csv";
                /** @description In CSV, adds the name beside each id of a person, round, task or schedule. */
                names?: "true" | "false";
                /** @description In CSV, gives times with the offset of this zone. */
                localTimes?: string;
                /** @description In CSV, `units` gives 12.5 under `amount` for 1250 under `amountCents`. */
                money?: "cents" | "units";
            };
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Done. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "items": [
                     *         {
                     *           "id": "rnd_mjk3x9a04c1f07be52d9a6c813",
                     *           "name": "Tuesday night noise",
                     *           "status": "open",
                     *           "scheduleId": null,
                     *           "campaignId": null,
                     *           "sensingStartsAt": "2030-05-21T21:00:00.000Z",
                     *           "sensingEndsAt": "2030-05-22T05:00:00.000Z",
                     *           "uploadBy": "2030-05-23T05:00:00.000Z",
                     *           "solveAt": null,
                     *           "settleAt": null,
                     *           "timezone": "Europe/London",
                     *           "graceSeconds": 86400,
                     *           "reviewSeconds": 259200,
                     *           "startWithinSeconds": null,
                     *           "minPlanSeconds": 300,
                     *           "minCostCentsPerHour": 1,
                     *           "maxSecondsPerWeek": null,
                     *           "minDeliveredShare": null,
                     *           "maxTasksPerRequester": null,
                     *           "settings": {
                     *             "mechanism": "faim",
                     *             "solver": "stable",
                     *             "alpha": 2,
                     *             "xi": 1,
                     *             "deltaStep": 0.01,
                     *             "patience": 10,
                     *             "minGain": 0.001,
                     *             "seed": 1
                     *           },
                     *           "taskCount": 1,
                     *           "offerCount": 2,
                     *           "createdAt": "2030-05-20T12:00:00.000Z",
                     *           "solvedAt": null,
                     *           "settledAt": null,
                     *           "lastError": null,
                     *           "summary": null
                     *         }
                     *       ],
                     *       "nextCursor": null
                     *     }
                     */
                    "application/json": {
                        items: components["schemas"]["Round"][];
                        nextCursor: string | null;
                    };
                    "text/csv": string;
                };
            };
            /** @description `invalid_request`: The request is malformed. */
            400: components["responses"]["invalid_request"];
            /** @description `unauthorized`: A valid key is needed. */
            401: components["responses"]["unauthorized"];
            /** @description `forbidden`: This role may not do that. */
            403: components["responses"]["forbidden"];
            /** @description `rate_limited`: Too many requests. */
            429: components["responses"]["rate_limited"];
            /** @description `unavailable`: The service cannot do that right now. */
            503: components["responses"]["unavailable"];
        };
    };
    createRound: {
        parameters: {
            query?: never;
            header?: {
                /** @description Any text of your own. For 24 hours, a repeat with it has no further effect. */
                "Idempotency-Key"?: string;
            };
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                /**
                 * @example {
                 *       "name": "Tuesday night noise",
                 *       "sensingStartsAt": "2030-05-21T22:00:00+01:00",
                 *       "sensingEndsAt": "2030-05-22T06:00:00+01:00",
                 *       "timezone": "Europe/London"
                 *     }
                 */
                "application/json": components["schemas"]["NewRoundInput"];
            };
        };
        responses: {
            /** @description Created. */
            201: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "id": "rnd_mjk3x9a04c1f07be52d9a6c813",
                     *       "name": "Tuesday night noise",
                     *       "status": "open",
                     *       "scheduleId": null,
                     *       "campaignId": null,
                     *       "sensingStartsAt": "2030-05-21T21:00:00.000Z",
                     *       "sensingEndsAt": "2030-05-22T05:00:00.000Z",
                     *       "uploadBy": "2030-05-23T05:00:00.000Z",
                     *       "solveAt": null,
                     *       "settleAt": null,
                     *       "timezone": "Europe/London",
                     *       "graceSeconds": 86400,
                     *       "reviewSeconds": 259200,
                     *       "startWithinSeconds": null,
                     *       "minPlanSeconds": 300,
                     *       "minCostCentsPerHour": 1,
                     *       "maxSecondsPerWeek": null,
                     *       "minDeliveredShare": null,
                     *       "maxTasksPerRequester": null,
                     *       "settings": {
                     *         "mechanism": "faim",
                     *         "solver": "stable",
                     *         "alpha": 2,
                     *         "xi": 1,
                     *         "deltaStep": 0.01,
                     *         "patience": 10,
                     *         "minGain": 0.001,
                     *         "seed": 1
                     *       },
                     *       "taskCount": 1,
                     *       "offerCount": 2,
                     *       "createdAt": "2030-05-20T12:00:00.000Z",
                     *       "solvedAt": null,
                     *       "settledAt": null,
                     *       "lastError": null,
                     *       "summary": null
                     *     }
                     */
                    "application/json": components["schemas"]["Round"];
                };
            };
            /** @description `invalid_request`: The request is malformed. */
            400: components["responses"]["invalid_request"];
            /** @description `unauthorized`: A valid key is needed. */
            401: components["responses"]["unauthorized"];
            /** @description `forbidden`: This role may not do that. */
            403: components["responses"]["forbidden"];
            /** @description `too_large`: The body is too large. */
            413: components["responses"]["too_large"];
            /** @description `unsupported_media_type`: The body is of a type that is not taken. */
            415: components["responses"]["unsupported_media_type"];
            /** @description `unusable_request`: The request is well-formed but cannot be used. `limit_exceeded`: A stated limit would be passed. `unsupported_by_solver`: The chosen solver cannot take this. `idempotency_key_reused`: The idempotency key was used for something else. */
            422: components["responses"]["unusable_request-limit_exceeded-unsupported_by_solver-idempotency_key_reused"];
            /** @description `rate_limited`: Too many requests. */
            429: components["responses"]["rate_limited"];
            /** @description `unavailable`: The service cannot do that right now. */
            503: components["responses"]["unavailable"];
        };
    };
    getRound: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Done. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "id": "rnd_mjk3x9a04c1f07be52d9a6c813",
                     *       "name": "Tuesday night noise",
                     *       "status": "open",
                     *       "scheduleId": null,
                     *       "campaignId": null,
                     *       "sensingStartsAt": "2030-05-21T21:00:00.000Z",
                     *       "sensingEndsAt": "2030-05-22T05:00:00.000Z",
                     *       "uploadBy": "2030-05-23T05:00:00.000Z",
                     *       "solveAt": null,
                     *       "settleAt": null,
                     *       "timezone": "Europe/London",
                     *       "graceSeconds": 86400,
                     *       "reviewSeconds": 259200,
                     *       "startWithinSeconds": null,
                     *       "minPlanSeconds": 300,
                     *       "minCostCentsPerHour": 1,
                     *       "maxSecondsPerWeek": null,
                     *       "minDeliveredShare": null,
                     *       "maxTasksPerRequester": null,
                     *       "settings": {
                     *         "mechanism": "faim",
                     *         "solver": "stable",
                     *         "alpha": 2,
                     *         "xi": 1,
                     *         "deltaStep": 0.01,
                     *         "patience": 10,
                     *         "minGain": 0.001,
                     *         "seed": 1
                     *       },
                     *       "taskCount": 1,
                     *       "offerCount": 2,
                     *       "createdAt": "2030-05-20T12:00:00.000Z",
                     *       "solvedAt": null,
                     *       "settledAt": null,
                     *       "lastError": null,
                     *       "summary": null
                     *     }
                     */
                    "application/json": components["schemas"]["Round"];
                };
            };
            /** @description `invalid_request`: The request is malformed. */
            400: components["responses"]["invalid_request"];
            /** @description `unauthorized`: A valid key is needed. */
            401: components["responses"]["unauthorized"];
            /** @description `forbidden`: This role may not do that. */
            403: components["responses"]["forbidden"];
            /** @description `not_found`: There is no such resource. */
            404: components["responses"]["not_found"];
            /** @description `rate_limited`: Too many requests. */
            429: components["responses"]["rate_limited"];
            /** @description `unavailable`: The service cannot do that right now. */
            503: components["responses"]["unavailable"];
        };
    };
    changeRound: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: {
            content: {
                /**
                 * @example {
                 *       "sensingEndsAt": "2030-05-22T08:00:00+01:00"
                 *     }
                 */
                "application/json": components["schemas"]["RoundChangeInput"];
            };
        };
        responses: {
            /** @description Done. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "id": "rnd_mjk3x9a04c1f07be52d9a6c813",
                     *       "name": "Tuesday night noise",
                     *       "status": "open",
                     *       "scheduleId": null,
                     *       "campaignId": null,
                     *       "sensingStartsAt": "2030-05-21T21:00:00.000Z",
                     *       "sensingEndsAt": "2030-05-22T05:00:00.000Z",
                     *       "uploadBy": "2030-05-23T05:00:00.000Z",
                     *       "solveAt": null,
                     *       "settleAt": null,
                     *       "timezone": "Europe/London",
                     *       "graceSeconds": 86400,
                     *       "reviewSeconds": 259200,
                     *       "startWithinSeconds": null,
                     *       "minPlanSeconds": 300,
                     *       "minCostCentsPerHour": 1,
                     *       "maxSecondsPerWeek": null,
                     *       "minDeliveredShare": null,
                     *       "maxTasksPerRequester": null,
                     *       "settings": {
                     *         "mechanism": "faim",
                     *         "solver": "stable",
                     *         "alpha": 2,
                     *         "xi": 1,
                     *         "deltaStep": 0.01,
                     *         "patience": 10,
                     *         "minGain": 0.001,
                     *         "seed": 1
                     *       },
                     *       "taskCount": 1,
                     *       "offerCount": 2,
                     *       "createdAt": "2030-05-20T12:00:00.000Z",
                     *       "solvedAt": null,
                     *       "settledAt": null,
                     *       "lastError": null,
                     *       "summary": null
                     *     }
                     */
                    "application/json": components["schemas"]["Round"];
                };
            };
            /** @description `invalid_request`: The request is malformed. */
            400: components["responses"]["invalid_request"];
            /** @description `unauthorized`: A valid key is needed. */
            401: components["responses"]["unauthorized"];
            /** @description `forbidden`: This role may not do that. */
            403: components["responses"]["forbidden"];
            /** @description `not_found`: There is no such resource. */
            404: components["responses"]["not_found"];
            /** @description `wrong_state`: The resource is in the wrong state. */
            409: components["responses"]["wrong_state"];
            /** @description `too_large`: The body is too large. */
            413: components["responses"]["too_large"];
            /** @description `unsupported_media_type`: The body is of a type that is not taken. */
            415: components["responses"]["unsupported_media_type"];
            /** @description `unusable_request`: The request is well-formed but cannot be used. `limit_exceeded`: A stated limit would be passed. `unsupported_by_solver`: The chosen solver cannot take this. */
            422: components["responses"]["unusable_request-limit_exceeded-unsupported_by_solver"];
            /** @description `rate_limited`: Too many requests. */
            429: components["responses"]["rate_limited"];
            /** @description `unavailable`: The service cannot do that right now. */
            503: components["responses"]["unavailable"];
        };
    };
    solveRound: {
        parameters: {
            query?: never;
            header?: {
                /** @description Any text of your own. For 24 hours, a repeat with it has no further effect. */
                "Idempotency-Key"?: string;
            };
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description The work is over, and this is the round as it is now. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "id": "rnd_mjk3x9a04c1f07be52d9a6c813",
                     *       "name": "Tuesday night noise",
                     *       "status": "open",
                     *       "scheduleId": null,
                     *       "campaignId": null,
                     *       "sensingStartsAt": "2030-05-21T21:00:00.000Z",
                     *       "sensingEndsAt": "2030-05-22T05:00:00.000Z",
                     *       "uploadBy": "2030-05-23T05:00:00.000Z",
                     *       "solveAt": null,
                     *       "settleAt": null,
                     *       "timezone": "Europe/London",
                     *       "graceSeconds": 86400,
                     *       "reviewSeconds": 259200,
                     *       "startWithinSeconds": null,
                     *       "minPlanSeconds": 300,
                     *       "minCostCentsPerHour": 1,
                     *       "maxSecondsPerWeek": null,
                     *       "minDeliveredShare": null,
                     *       "maxTasksPerRequester": null,
                     *       "settings": {
                     *         "mechanism": "faim",
                     *         "solver": "stable",
                     *         "alpha": 2,
                     *         "xi": 1,
                     *         "deltaStep": 0.01,
                     *         "patience": 10,
                     *         "minGain": 0.001,
                     *         "seed": 1
                     *       },
                     *       "taskCount": 1,
                     *       "offerCount": 2,
                     *       "createdAt": "2030-05-20T12:00:00.000Z",
                     *       "solvedAt": null,
                     *       "settledAt": null,
                     *       "lastError": null,
                     *       "summary": null
                     *     }
                     */
                    "application/json": components["schemas"]["Round"];
                };
            };
            /** @description Still at work after 10 seconds. Read the round again later. */
            202: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "id": "rnd_mjk3x9a04c1f07be52d9a6c813",
                     *       "name": "Tuesday night noise",
                     *       "status": "open",
                     *       "scheduleId": null,
                     *       "campaignId": null,
                     *       "sensingStartsAt": "2030-05-21T21:00:00.000Z",
                     *       "sensingEndsAt": "2030-05-22T05:00:00.000Z",
                     *       "uploadBy": "2030-05-23T05:00:00.000Z",
                     *       "solveAt": null,
                     *       "settleAt": null,
                     *       "timezone": "Europe/London",
                     *       "graceSeconds": 86400,
                     *       "reviewSeconds": 259200,
                     *       "startWithinSeconds": null,
                     *       "minPlanSeconds": 300,
                     *       "minCostCentsPerHour": 1,
                     *       "maxSecondsPerWeek": null,
                     *       "minDeliveredShare": null,
                     *       "maxTasksPerRequester": null,
                     *       "settings": {
                     *         "mechanism": "faim",
                     *         "solver": "stable",
                     *         "alpha": 2,
                     *         "xi": 1,
                     *         "deltaStep": 0.01,
                     *         "patience": 10,
                     *         "minGain": 0.001,
                     *         "seed": 1
                     *       },
                     *       "taskCount": 1,
                     *       "offerCount": 2,
                     *       "createdAt": "2030-05-20T12:00:00.000Z",
                     *       "solvedAt": null,
                     *       "settledAt": null,
                     *       "lastError": null,
                     *       "summary": null
                     *     }
                     */
                    "application/json": components["schemas"]["Round"];
                };
            };
            /** @description `invalid_request`: The request is malformed. */
            400: components["responses"]["invalid_request"];
            /** @description `unauthorized`: A valid key is needed. */
            401: components["responses"]["unauthorized"];
            /** @description `forbidden`: This role may not do that. */
            403: components["responses"]["forbidden"];
            /** @description `not_found`: There is no such resource. */
            404: components["responses"]["not_found"];
            /** @description `wrong_state`: The resource is in the wrong state. */
            409: components["responses"]["wrong_state"];
            /** @description `too_large`: The body is too large. */
            413: components["responses"]["too_large"];
            /** @description `unsupported_media_type`: The body is of a type that is not taken. */
            415: components["responses"]["unsupported_media_type"];
            /** @description `idempotency_key_reused`: The idempotency key was used for something else. */
            422: components["responses"]["idempotency_key_reused"];
            /** @description `rate_limited`: Too many requests. */
            429: components["responses"]["rate_limited"];
            /** @description `unavailable`: The service cannot do that right now. */
            503: components["responses"]["unavailable"];
        };
    };
    settleRound: {
        parameters: {
            query?: never;
            header?: {
                /** @description Any text of your own. For 24 hours, a repeat with it has no further effect. */
                "Idempotency-Key"?: string;
            };
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: {
            content: {
                /**
                 * @example {
                 *       "force": true
                 *     }
                 */
                "application/json": components["schemas"]["SettleInput"];
            };
        };
        responses: {
            /** @description The work is over, and this is the round as it is now. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "id": "rnd_mjk3x9a04c1f07be52d9a6c813",
                     *       "name": "Tuesday night noise",
                     *       "status": "open",
                     *       "scheduleId": null,
                     *       "campaignId": null,
                     *       "sensingStartsAt": "2030-05-21T21:00:00.000Z",
                     *       "sensingEndsAt": "2030-05-22T05:00:00.000Z",
                     *       "uploadBy": "2030-05-23T05:00:00.000Z",
                     *       "solveAt": null,
                     *       "settleAt": null,
                     *       "timezone": "Europe/London",
                     *       "graceSeconds": 86400,
                     *       "reviewSeconds": 259200,
                     *       "startWithinSeconds": null,
                     *       "minPlanSeconds": 300,
                     *       "minCostCentsPerHour": 1,
                     *       "maxSecondsPerWeek": null,
                     *       "minDeliveredShare": null,
                     *       "maxTasksPerRequester": null,
                     *       "settings": {
                     *         "mechanism": "faim",
                     *         "solver": "stable",
                     *         "alpha": 2,
                     *         "xi": 1,
                     *         "deltaStep": 0.01,
                     *         "patience": 10,
                     *         "minGain": 0.001,
                     *         "seed": 1
                     *       },
                     *       "taskCount": 1,
                     *       "offerCount": 2,
                     *       "createdAt": "2030-05-20T12:00:00.000Z",
                     *       "solvedAt": null,
                     *       "settledAt": null,
                     *       "lastError": null,
                     *       "summary": null
                     *     }
                     */
                    "application/json": components["schemas"]["Round"];
                };
            };
            /** @description Still at work after 10 seconds. Read the round again later. */
            202: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "id": "rnd_mjk3x9a04c1f07be52d9a6c813",
                     *       "name": "Tuesday night noise",
                     *       "status": "open",
                     *       "scheduleId": null,
                     *       "campaignId": null,
                     *       "sensingStartsAt": "2030-05-21T21:00:00.000Z",
                     *       "sensingEndsAt": "2030-05-22T05:00:00.000Z",
                     *       "uploadBy": "2030-05-23T05:00:00.000Z",
                     *       "solveAt": null,
                     *       "settleAt": null,
                     *       "timezone": "Europe/London",
                     *       "graceSeconds": 86400,
                     *       "reviewSeconds": 259200,
                     *       "startWithinSeconds": null,
                     *       "minPlanSeconds": 300,
                     *       "minCostCentsPerHour": 1,
                     *       "maxSecondsPerWeek": null,
                     *       "minDeliveredShare": null,
                     *       "maxTasksPerRequester": null,
                     *       "settings": {
                     *         "mechanism": "faim",
                     *         "solver": "stable",
                     *         "alpha": 2,
                     *         "xi": 1,
                     *         "deltaStep": 0.01,
                     *         "patience": 10,
                     *         "minGain": 0.001,
                     *         "seed": 1
                     *       },
                     *       "taskCount": 1,
                     *       "offerCount": 2,
                     *       "createdAt": "2030-05-20T12:00:00.000Z",
                     *       "solvedAt": null,
                     *       "settledAt": null,
                     *       "lastError": null,
                     *       "summary": null
                     *     }
                     */
                    "application/json": components["schemas"]["Round"];
                };
            };
            /** @description `invalid_request`: The request is malformed. */
            400: components["responses"]["invalid_request"];
            /** @description `unauthorized`: A valid key is needed. */
            401: components["responses"]["unauthorized"];
            /** @description `forbidden`: This role may not do that. */
            403: components["responses"]["forbidden"];
            /** @description `not_found`: There is no such resource. */
            404: components["responses"]["not_found"];
            /** @description `wrong_state`: The resource is in the wrong state. `uploads_still_open`: Workers may still upload. */
            409: components["responses"]["wrong_state-uploads_still_open"];
            /** @description `too_large`: The body is too large. */
            413: components["responses"]["too_large"];
            /** @description `unsupported_media_type`: The body is of a type that is not taken. */
            415: components["responses"]["unsupported_media_type"];
            /** @description `idempotency_key_reused`: The idempotency key was used for something else. */
            422: components["responses"]["idempotency_key_reused"];
            /** @description `rate_limited`: Too many requests. */
            429: components["responses"]["rate_limited"];
            /** @description `unavailable`: The service cannot do that right now. */
            503: components["responses"]["unavailable"];
        };
    };
    cancelRound: {
        parameters: {
            query?: never;
            header?: {
                /** @description Any text of your own. For 24 hours, a repeat with it has no further effect. */
                "Idempotency-Key"?: string;
            };
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description The work is over, and this is the round as it is now. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "id": "rnd_mjk3x9a04c1f07be52d9a6c813",
                     *       "name": "Tuesday night noise",
                     *       "status": "open",
                     *       "scheduleId": null,
                     *       "campaignId": null,
                     *       "sensingStartsAt": "2030-05-21T21:00:00.000Z",
                     *       "sensingEndsAt": "2030-05-22T05:00:00.000Z",
                     *       "uploadBy": "2030-05-23T05:00:00.000Z",
                     *       "solveAt": null,
                     *       "settleAt": null,
                     *       "timezone": "Europe/London",
                     *       "graceSeconds": 86400,
                     *       "reviewSeconds": 259200,
                     *       "startWithinSeconds": null,
                     *       "minPlanSeconds": 300,
                     *       "minCostCentsPerHour": 1,
                     *       "maxSecondsPerWeek": null,
                     *       "minDeliveredShare": null,
                     *       "maxTasksPerRequester": null,
                     *       "settings": {
                     *         "mechanism": "faim",
                     *         "solver": "stable",
                     *         "alpha": 2,
                     *         "xi": 1,
                     *         "deltaStep": 0.01,
                     *         "patience": 10,
                     *         "minGain": 0.001,
                     *         "seed": 1
                     *       },
                     *       "taskCount": 1,
                     *       "offerCount": 2,
                     *       "createdAt": "2030-05-20T12:00:00.000Z",
                     *       "solvedAt": null,
                     *       "settledAt": null,
                     *       "lastError": null,
                     *       "summary": null
                     *     }
                     */
                    "application/json": components["schemas"]["Round"];
                };
            };
            /** @description Still at work after 10 seconds. Read the round again later. */
            202: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "id": "rnd_mjk3x9a04c1f07be52d9a6c813",
                     *       "name": "Tuesday night noise",
                     *       "status": "open",
                     *       "scheduleId": null,
                     *       "campaignId": null,
                     *       "sensingStartsAt": "2030-05-21T21:00:00.000Z",
                     *       "sensingEndsAt": "2030-05-22T05:00:00.000Z",
                     *       "uploadBy": "2030-05-23T05:00:00.000Z",
                     *       "solveAt": null,
                     *       "settleAt": null,
                     *       "timezone": "Europe/London",
                     *       "graceSeconds": 86400,
                     *       "reviewSeconds": 259200,
                     *       "startWithinSeconds": null,
                     *       "minPlanSeconds": 300,
                     *       "minCostCentsPerHour": 1,
                     *       "maxSecondsPerWeek": null,
                     *       "minDeliveredShare": null,
                     *       "maxTasksPerRequester": null,
                     *       "settings": {
                     *         "mechanism": "faim",
                     *         "solver": "stable",
                     *         "alpha": 2,
                     *         "xi": 1,
                     *         "deltaStep": 0.01,
                     *         "patience": 10,
                     *         "minGain": 0.001,
                     *         "seed": 1
                     *       },
                     *       "taskCount": 1,
                     *       "offerCount": 2,
                     *       "createdAt": "2030-05-20T12:00:00.000Z",
                     *       "solvedAt": null,
                     *       "settledAt": null,
                     *       "lastError": null,
                     *       "summary": null
                     *     }
                     */
                    "application/json": components["schemas"]["Round"];
                };
            };
            /** @description `invalid_request`: The request is malformed. */
            400: components["responses"]["invalid_request"];
            /** @description `unauthorized`: A valid key is needed. */
            401: components["responses"]["unauthorized"];
            /** @description `forbidden`: This role may not do that. */
            403: components["responses"]["forbidden"];
            /** @description `not_found`: There is no such resource. */
            404: components["responses"]["not_found"];
            /** @description `wrong_state`: The resource is in the wrong state. */
            409: components["responses"]["wrong_state"];
            /** @description `too_large`: The body is too large. */
            413: components["responses"]["too_large"];
            /** @description `unsupported_media_type`: The body is of a type that is not taken. */
            415: components["responses"]["unsupported_media_type"];
            /** @description `idempotency_key_reused`: The idempotency key was used for something else. */
            422: components["responses"]["idempotency_key_reused"];
            /** @description `rate_limited`: Too many requests. */
            429: components["responses"]["rate_limited"];
            /** @description `unavailable`: The service cannot do that right now. */
            503: components["responses"]["unavailable"];
        };
    };
    listRoundTasks: {
        parameters: {
            query?: {
                status?: "open" | "staffed" | "unstaffed" | "withdrawn" | "settled";
                sensor?: string;
                lat?: number;
                lon?: number;
                /** @description Keeps the tasks within this distance of `lat` and `lon` (0 by default), and those with no area. */
                rangeMeters?: number;
                /** @description The most items on a page. A page of large items has fewer: read on until `nextCursor` is null. */
                limit?: number;
                /** @description The `nextCursor` of the page before. */
                cursor?: string;
                /** @description `desc` lists the newest first. */
                order?: "asc" | "desc";
                /** @description `csv` streams the whole list. */
                format?: "json" | "csv";
                /** @description In CSV, adds the name beside each id of a person, round, task or schedule. */
                names?: "true" | "false";
                /** @description In CSV, gives times with the offset of this zone. */
                localTimes?: string;
                /** @description In CSV, `units` gives 12.5 under `amount` for 1250 under `amountCents`. */
                money?: "cents" | "units";
            };
            header?: never;
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Done. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "items": [
                     *         {
                     *           "id": "tsk_mjk3xb7e9a20d35f6c41b8e702",
                     *           "roundId": "rnd_mjk3x9a04c1f07be52d9a6c813",
                     *           "status": "staffed",
                     *           "title": "Night noise at the harbour",
                     *           "sensor": "noise",
                     *           "unit": "dB(A)",
                     *           "intervalSeconds": 60,
                     *           "area": {
                     *             "lat": 57.145,
                     *             "lon": -2.085,
                     *             "radiusMeters": 800
                     *           },
                     *           "budgetCents": 6000,
                     *           "maxRateCentsPerHour": 1200,
                     *           "description": null,
                     *           "minValue": null,
                     *           "maxValue": null,
                     *           "hours": null,
                     *           "browserSensing": false,
                     *           "staggered": false,
                     *           "rateCentsPerHour": 1000,
                     *           "unstaffedReason": null,
                     *           "createdAt": "2030-05-20T12:00:00.000Z",
                     *           "requesterId": "req_mjk3x4m8e03b79d1a5f26c8047",
                     *           "valueCents": null,
                     *           "fixedFee": false,
                     *           "repeat": false,
                     *           "seriesId": null,
                     *           "plannedSeconds": 21600,
                     *           "plannedFeeCents": 6000,
                     *           "plannedBonusCents": 0,
                     *           "deliveredSeconds": null,
                     *           "chargedCents": null,
                     *           "bonusPaidCents": null
                     *         }
                     *       ],
                     *       "nextCursor": null
                     *     }
                     */
                    "application/json": {
                        items: components["schemas"]["Task"][];
                        nextCursor: string | null;
                    };
                    "text/csv": string;
                };
            };
            /** @description `invalid_request`: The request is malformed. */
            400: components["responses"]["invalid_request"];
            /** @description `unauthorized`: A valid key is needed. */
            401: components["responses"]["unauthorized"];
            /** @description `forbidden`: This role may not do that. */
            403: components["responses"]["forbidden"];
            /** @description `not_found`: There is no such resource. */
            404: components["responses"]["not_found"];
            /** @description `rate_limited`: Too many requests. */
            429: components["responses"]["rate_limited"];
            /** @description `unavailable`: The service cannot do that right now. */
            503: components["responses"]["unavailable"];
        };
    };
    postTask: {
        parameters: {
            query?: never;
            header?: {
                /** @description Any text of your own. For 24 hours, a repeat with it has no further effect. */
                "Idempotency-Key"?: string;
            };
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                /**
                 * @example {
                 *       "title": "Night noise at the harbour",
                 *       "sensor": "noise",
                 *       "unit": "dB(A)",
                 *       "intervalSeconds": 60,
                 *       "area": {
                 *         "lat": 57.145,
                 *         "lon": -2.085,
                 *         "radiusMeters": 800
                 *       },
                 *       "budgetCents": 6000,
                 *       "maxRateCentsPerHour": 1200
                 *     }
                 */
                "application/json": components["schemas"]["NewTaskInput"];
            };
        };
        responses: {
            /** @description Created. */
            201: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "id": "tsk_mjk3xb7e9a20d35f6c41b8e702",
                     *       "roundId": "rnd_mjk3x9a04c1f07be52d9a6c813",
                     *       "status": "staffed",
                     *       "title": "Night noise at the harbour",
                     *       "sensor": "noise",
                     *       "unit": "dB(A)",
                     *       "intervalSeconds": 60,
                     *       "area": {
                     *         "lat": 57.145,
                     *         "lon": -2.085,
                     *         "radiusMeters": 800
                     *       },
                     *       "budgetCents": 6000,
                     *       "maxRateCentsPerHour": 1200,
                     *       "description": null,
                     *       "minValue": null,
                     *       "maxValue": null,
                     *       "hours": null,
                     *       "browserSensing": false,
                     *       "staggered": false,
                     *       "rateCentsPerHour": 1000,
                     *       "unstaffedReason": null,
                     *       "createdAt": "2030-05-20T12:00:00.000Z",
                     *       "requesterId": "req_mjk3x4m8e03b79d1a5f26c8047",
                     *       "valueCents": null,
                     *       "fixedFee": false,
                     *       "repeat": false,
                     *       "seriesId": null,
                     *       "plannedSeconds": 21600,
                     *       "plannedFeeCents": 6000,
                     *       "plannedBonusCents": 0,
                     *       "deliveredSeconds": null,
                     *       "chargedCents": null,
                     *       "bonusPaidCents": null
                     *     }
                     */
                    "application/json": components["schemas"]["Task"];
                };
            };
            /** @description `invalid_request`: The request is malformed. */
            400: components["responses"]["invalid_request"];
            /** @description `unauthorized`: A valid key is needed. */
            401: components["responses"]["unauthorized"];
            /** @description `insufficient_funds`: The balance is too low. */
            402: components["responses"]["insufficient_funds"];
            /** @description `forbidden`: This role may not do that. `suspended`: The participant is suspended. */
            403: components["responses"]["forbidden-suspended"];
            /** @description `not_found`: There is no such resource. */
            404: components["responses"]["not_found"];
            /** @description `wrong_state`: The resource is in the wrong state. */
            409: components["responses"]["wrong_state"];
            /** @description `too_large`: The body is too large. */
            413: components["responses"]["too_large"];
            /** @description `unsupported_media_type`: The body is of a type that is not taken. */
            415: components["responses"]["unsupported_media_type"];
            /** @description `unusable_request`: The request is well-formed but cannot be used. `limit_exceeded`: A stated limit would be passed. `unsupported_by_solver`: The chosen solver cannot take this. `idempotency_key_reused`: The idempotency key was used for something else. */
            422: components["responses"]["unusable_request-limit_exceeded-unsupported_by_solver-idempotency_key_reused"];
            /** @description `rate_limited`: Too many requests. */
            429: components["responses"]["rate_limited"];
            /** @description `unavailable`: The service cannot do that right now. */
            503: components["responses"]["unavailable"];
        };
    };
    listTasks: {
        parameters: {
            query?: {
                roundId?: string;
                campaignId?: string;
                status?: "open" | "staffed" | "unstaffed" | "withdrawn" | "settled";
                /** @description The most items on a page. A page of large items has fewer: read on until `nextCursor` is null. */
                limit?: number;
                /** @description The `nextCursor` of the page before. */
                cursor?: string;
                /** @description `desc` lists the newest first. */
                order?: "asc" | "desc";
                /** @description `csv` streams the whole list. */
                format?: "json" | "csv";
                /** @description In CSV, adds the name beside each id of a person, round, task or schedule. */
                names?: "true" | "false";
                /** @description In CSV, gives times with the offset of this zone. */
                localTimes?: string;
                /** @description In CSV, `units` gives 12.5 under `amount` for 1250 under `amountCents`. */
                money?: "cents" | "units";
            };
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Done. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "items": [
                     *         {
                     *           "id": "tsk_mjk3xb7e9a20d35f6c41b8e702",
                     *           "roundId": "rnd_mjk3x9a04c1f07be52d9a6c813",
                     *           "status": "staffed",
                     *           "title": "Night noise at the harbour",
                     *           "sensor": "noise",
                     *           "unit": "dB(A)",
                     *           "intervalSeconds": 60,
                     *           "area": {
                     *             "lat": 57.145,
                     *             "lon": -2.085,
                     *             "radiusMeters": 800
                     *           },
                     *           "budgetCents": 6000,
                     *           "maxRateCentsPerHour": 1200,
                     *           "description": null,
                     *           "minValue": null,
                     *           "maxValue": null,
                     *           "hours": null,
                     *           "browserSensing": false,
                     *           "staggered": false,
                     *           "rateCentsPerHour": 1000,
                     *           "unstaffedReason": null,
                     *           "createdAt": "2030-05-20T12:00:00.000Z",
                     *           "requesterId": "req_mjk3x4m8e03b79d1a5f26c8047",
                     *           "valueCents": null,
                     *           "fixedFee": false,
                     *           "repeat": false,
                     *           "seriesId": null,
                     *           "plannedSeconds": 21600,
                     *           "plannedFeeCents": 6000,
                     *           "plannedBonusCents": 0,
                     *           "deliveredSeconds": null,
                     *           "chargedCents": null,
                     *           "bonusPaidCents": null
                     *         }
                     *       ],
                     *       "nextCursor": null
                     *     }
                     */
                    "application/json": {
                        items: components["schemas"]["Task"][];
                        nextCursor: string | null;
                    };
                    "text/csv": string;
                };
            };
            /** @description `invalid_request`: The request is malformed. */
            400: components["responses"]["invalid_request"];
            /** @description `unauthorized`: A valid key is needed. */
            401: components["responses"]["unauthorized"];
            /** @description `forbidden`: This role may not do that. */
            403: components["responses"]["forbidden"];
            /** @description `rate_limited`: Too many requests. */
            429: components["responses"]["rate_limited"];
            /** @description `unavailable`: The service cannot do that right now. */
            503: components["responses"]["unavailable"];
        };
    };
    getTask: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Done. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "id": "tsk_mjk3xb7e9a20d35f6c41b8e702",
                     *       "roundId": "rnd_mjk3x9a04c1f07be52d9a6c813",
                     *       "status": "staffed",
                     *       "title": "Night noise at the harbour",
                     *       "sensor": "noise",
                     *       "unit": "dB(A)",
                     *       "intervalSeconds": 60,
                     *       "area": {
                     *         "lat": 57.145,
                     *         "lon": -2.085,
                     *         "radiusMeters": 800
                     *       },
                     *       "budgetCents": 6000,
                     *       "maxRateCentsPerHour": 1200,
                     *       "description": null,
                     *       "minValue": null,
                     *       "maxValue": null,
                     *       "hours": null,
                     *       "browserSensing": false,
                     *       "staggered": false,
                     *       "rateCentsPerHour": 1000,
                     *       "unstaffedReason": null,
                     *       "createdAt": "2030-05-20T12:00:00.000Z",
                     *       "requesterId": "req_mjk3x4m8e03b79d1a5f26c8047",
                     *       "valueCents": null,
                     *       "fixedFee": false,
                     *       "repeat": false,
                     *       "seriesId": null,
                     *       "plannedSeconds": 21600,
                     *       "plannedFeeCents": 6000,
                     *       "plannedBonusCents": 0,
                     *       "deliveredSeconds": null,
                     *       "chargedCents": null,
                     *       "bonusPaidCents": null
                     *     }
                     */
                    "application/json": components["schemas"]["Task"];
                };
            };
            /** @description `invalid_request`: The request is malformed. */
            400: components["responses"]["invalid_request"];
            /** @description `unauthorized`: A valid key is needed. */
            401: components["responses"]["unauthorized"];
            /** @description `forbidden`: This role may not do that. */
            403: components["responses"]["forbidden"];
            /** @description `not_found`: There is no such resource. */
            404: components["responses"]["not_found"];
            /** @description `rate_limited`: Too many requests. */
            429: components["responses"]["rate_limited"];
            /** @description `unavailable`: The service cannot do that right now. */
            503: components["responses"]["unavailable"];
        };
    };
    withdrawTask: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Done. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "id": "tsk_mjk3xb7e9a20d35f6c41b8e702",
                     *       "roundId": "rnd_mjk3x9a04c1f07be52d9a6c813",
                     *       "status": "staffed",
                     *       "title": "Night noise at the harbour",
                     *       "sensor": "noise",
                     *       "unit": "dB(A)",
                     *       "intervalSeconds": 60,
                     *       "area": {
                     *         "lat": 57.145,
                     *         "lon": -2.085,
                     *         "radiusMeters": 800
                     *       },
                     *       "budgetCents": 6000,
                     *       "maxRateCentsPerHour": 1200,
                     *       "description": null,
                     *       "minValue": null,
                     *       "maxValue": null,
                     *       "hours": null,
                     *       "browserSensing": false,
                     *       "staggered": false,
                     *       "rateCentsPerHour": 1000,
                     *       "unstaffedReason": null,
                     *       "createdAt": "2030-05-20T12:00:00.000Z",
                     *       "requesterId": "req_mjk3x4m8e03b79d1a5f26c8047",
                     *       "valueCents": null,
                     *       "fixedFee": false,
                     *       "repeat": false,
                     *       "seriesId": null,
                     *       "plannedSeconds": 21600,
                     *       "plannedFeeCents": 6000,
                     *       "plannedBonusCents": 0,
                     *       "deliveredSeconds": null,
                     *       "chargedCents": null,
                     *       "bonusPaidCents": null
                     *     }
                     */
                    "application/json": components["schemas"]["Task"];
                };
            };
            /** @description `invalid_request`: The request is malformed. */
            400: components["responses"]["invalid_request"];
            /** @description `unauthorized`: A valid key is needed. */
            401: components["responses"]["unauthorized"];
            /** @description `forbidden`: This role may not do that. */
            403: components["responses"]["forbidden"];
            /** @description `not_found`: There is no such resource. */
            404: components["responses"]["not_found"];
            /** @description `wrong_state`: The resource is in the wrong state. */
            409: components["responses"]["wrong_state"];
            /** @description `too_large`: The body is too large. */
            413: components["responses"]["too_large"];
            /** @description `unsupported_media_type`: The body is of a type that is not taken. */
            415: components["responses"]["unsupported_media_type"];
            /** @description `rate_limited`: Too many requests. */
            429: components["responses"]["rate_limited"];
            /** @description `unavailable`: The service cannot do that right now. */
            503: components["responses"]["unavailable"];
        };
    };
    changeTask: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: {
            content: {
                /**
                 * @example {
                 *       "budgetCents": 8000
                 *     }
                 */
                "application/json": components["schemas"]["TaskChangeInput"];
            };
        };
        responses: {
            /** @description Done. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "id": "tsk_mjk3xb7e9a20d35f6c41b8e702",
                     *       "roundId": "rnd_mjk3x9a04c1f07be52d9a6c813",
                     *       "status": "staffed",
                     *       "title": "Night noise at the harbour",
                     *       "sensor": "noise",
                     *       "unit": "dB(A)",
                     *       "intervalSeconds": 60,
                     *       "area": {
                     *         "lat": 57.145,
                     *         "lon": -2.085,
                     *         "radiusMeters": 800
                     *       },
                     *       "budgetCents": 6000,
                     *       "maxRateCentsPerHour": 1200,
                     *       "description": null,
                     *       "minValue": null,
                     *       "maxValue": null,
                     *       "hours": null,
                     *       "browserSensing": false,
                     *       "staggered": false,
                     *       "rateCentsPerHour": 1000,
                     *       "unstaffedReason": null,
                     *       "createdAt": "2030-05-20T12:00:00.000Z",
                     *       "requesterId": "req_mjk3x4m8e03b79d1a5f26c8047",
                     *       "valueCents": null,
                     *       "fixedFee": false,
                     *       "repeat": false,
                     *       "seriesId": null,
                     *       "plannedSeconds": 21600,
                     *       "plannedFeeCents": 6000,
                     *       "plannedBonusCents": 0,
                     *       "deliveredSeconds": null,
                     *       "chargedCents": null,
                     *       "bonusPaidCents": null
                     *     }
                     */
                    "application/json": components["schemas"]["Task"];
                };
            };
            /** @description `invalid_request`: The request is malformed. */
            400: components["responses"]["invalid_request"];
            /** @description `unauthorized`: A valid key is needed. */
            401: components["responses"]["unauthorized"];
            /** @description `insufficient_funds`: The balance is too low. */
            402: components["responses"]["insufficient_funds"];
            /** @description `forbidden`: This role may not do that. `suspended`: The participant is suspended. */
            403: components["responses"]["forbidden-suspended"];
            /** @description `not_found`: There is no such resource. */
            404: components["responses"]["not_found"];
            /** @description `wrong_state`: The resource is in the wrong state. */
            409: components["responses"]["wrong_state"];
            /** @description `too_large`: The body is too large. */
            413: components["responses"]["too_large"];
            /** @description `unsupported_media_type`: The body is of a type that is not taken. */
            415: components["responses"]["unsupported_media_type"];
            /** @description `unusable_request`: The request is well-formed but cannot be used. `limit_exceeded`: A stated limit would be passed. `unsupported_by_solver`: The chosen solver cannot take this. */
            422: components["responses"]["unusable_request-limit_exceeded-unsupported_by_solver"];
            /** @description `rate_limited`: Too many requests. */
            429: components["responses"]["rate_limited"];
            /** @description `unavailable`: The service cannot do that right now. */
            503: components["responses"]["unavailable"];
        };
    };
    listOffers: {
        parameters: {
            query?: {
                status?: "open" | "planned" | "idle" | "withdrawn";
                /** @description The most items on a page. A page of large items has fewer: read on until `nextCursor` is null. */
                limit?: number;
                /** @description The `nextCursor` of the page before. */
                cursor?: string;
                /** @description `desc` lists the newest first. */
                order?: "asc" | "desc";
                /** @description `csv` streams the whole list. */
                format?: "json" | "csv";
                /** @description In CSV, adds the name beside each id of a person, round, task or schedule. */
                names?: "true" | "false";
                /** @description In CSV, gives times with the offset of this zone. */
                localTimes?: string;
                /** @description In CSV, `units` gives 12.5 under `amount` for 1250 under `amountCents`. */
                money?: "cents" | "units";
            };
            header?: never;
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Done. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "items": [
                     *         {
                     *           "id": "ofr_mjk3xd2k57b1e8c09f3a64d215",
                     *           "roundId": "rnd_mjk3x9a04c1f07be52d9a6c813",
                     *           "workerId": "wrk_mjk3x6q2b84d10c7e9a35f6128",
                     *           "status": "planned",
                     *           "costCentsPerHour": 400,
                     *           "maxSeconds": 14400,
                     *           "sensors": [
                     *             "noise"
                     *           ],
                     *           "location": {
                     *             "lat": 57.148,
                     *             "lon": -2.094
                     *           },
                     *           "rangeMeters": 2000,
                     *           "taskIds": null,
                     *           "repeat": false,
                     *           "seriesId": null,
                     *           "planIds": [
                     *             "pln_mjk3y01p1d6f42a7b85c03e9f4"
                     *           ],
                     *           "idleReason": null,
                     *           "bestRateCentsPerHour": null,
                     *           "createdAt": "2030-05-20T12:00:00.000Z",
                     *           "availability": null,
                     *           "deviceId": null,
                     *           "browserOnly": false
                     *         }
                     *       ],
                     *       "nextCursor": null
                     *     }
                     */
                    "application/json": {
                        items: components["schemas"]["Offer"][];
                        nextCursor: string | null;
                    };
                    "text/csv": string;
                };
            };
            /** @description `invalid_request`: The request is malformed. */
            400: components["responses"]["invalid_request"];
            /** @description `unauthorized`: A valid key is needed. */
            401: components["responses"]["unauthorized"];
            /** @description `forbidden`: This role may not do that. */
            403: components["responses"]["forbidden"];
            /** @description `not_found`: There is no such resource. */
            404: components["responses"]["not_found"];
            /** @description `rate_limited`: Too many requests. */
            429: components["responses"]["rate_limited"];
            /** @description `unavailable`: The service cannot do that right now. */
            503: components["responses"]["unavailable"];
        };
    };
    postOffer: {
        parameters: {
            query?: never;
            header?: {
                /** @description Any text of your own. For 24 hours, a repeat with it has no further effect. */
                "Idempotency-Key"?: string;
            };
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                /**
                 * @example {
                 *       "costCentsPerHour": 400,
                 *       "maxSeconds": 14400,
                 *       "sensors": [
                 *         "noise"
                 *       ],
                 *       "location": {
                 *         "lat": 57.148,
                 *         "lon": -2.094
                 *       },
                 *       "rangeMeters": 2000
                 *     }
                 */
                "application/json": components["schemas"]["NewOfferInput"];
            };
        };
        responses: {
            /** @description Created. */
            201: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "id": "ofr_mjk3xd2k57b1e8c09f3a64d215",
                     *       "roundId": "rnd_mjk3x9a04c1f07be52d9a6c813",
                     *       "workerId": "wrk_mjk3x6q2b84d10c7e9a35f6128",
                     *       "status": "planned",
                     *       "costCentsPerHour": 400,
                     *       "maxSeconds": 14400,
                     *       "sensors": [
                     *         "noise"
                     *       ],
                     *       "location": {
                     *         "lat": 57.148,
                     *         "lon": -2.094
                     *       },
                     *       "rangeMeters": 2000,
                     *       "taskIds": null,
                     *       "repeat": false,
                     *       "seriesId": null,
                     *       "planIds": [
                     *         "pln_mjk3y01p1d6f42a7b85c03e9f4"
                     *       ],
                     *       "idleReason": null,
                     *       "bestRateCentsPerHour": null,
                     *       "createdAt": "2030-05-20T12:00:00.000Z",
                     *       "availability": null,
                     *       "deviceId": null,
                     *       "browserOnly": false
                     *     }
                     */
                    "application/json": components["schemas"]["Offer"];
                };
            };
            /** @description `invalid_request`: The request is malformed. */
            400: components["responses"]["invalid_request"];
            /** @description `unauthorized`: A valid key is needed. */
            401: components["responses"]["unauthorized"];
            /** @description `forbidden`: This role may not do that. `suspended`: The participant is suspended. */
            403: components["responses"]["forbidden-suspended"];
            /** @description `not_found`: There is no such resource. */
            404: components["responses"]["not_found"];
            /** @description `wrong_state`: The resource is in the wrong state. `already_exists`: That exists already. */
            409: components["responses"]["wrong_state-already_exists"];
            /** @description `too_large`: The body is too large. */
            413: components["responses"]["too_large"];
            /** @description `unsupported_media_type`: The body is of a type that is not taken. */
            415: components["responses"]["unsupported_media_type"];
            /** @description `cost_below_minimum`: The cost is below the round's lowest. `unusable_request`: The request is well-formed but cannot be used. `limit_exceeded`: A stated limit would be passed. `unsupported_by_solver`: The chosen solver cannot take this. `idempotency_key_reused`: The idempotency key was used for something else. */
            422: components["responses"]["cost_below_minimum-unusable_request-limit_exceeded-unsupported_by_solver-idempotency_key_reused"];
            /** @description `rate_limited`: Too many requests. */
            429: components["responses"]["rate_limited"];
            /** @description `unavailable`: The service cannot do that right now. */
            503: components["responses"]["unavailable"];
        };
    };
    getOffer: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Done. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "id": "ofr_mjk3xd2k57b1e8c09f3a64d215",
                     *       "roundId": "rnd_mjk3x9a04c1f07be52d9a6c813",
                     *       "workerId": "wrk_mjk3x6q2b84d10c7e9a35f6128",
                     *       "status": "planned",
                     *       "costCentsPerHour": 400,
                     *       "maxSeconds": 14400,
                     *       "sensors": [
                     *         "noise"
                     *       ],
                     *       "location": {
                     *         "lat": 57.148,
                     *         "lon": -2.094
                     *       },
                     *       "rangeMeters": 2000,
                     *       "taskIds": null,
                     *       "repeat": false,
                     *       "seriesId": null,
                     *       "planIds": [
                     *         "pln_mjk3y01p1d6f42a7b85c03e9f4"
                     *       ],
                     *       "idleReason": null,
                     *       "bestRateCentsPerHour": null,
                     *       "createdAt": "2030-05-20T12:00:00.000Z",
                     *       "availability": null,
                     *       "deviceId": null,
                     *       "browserOnly": false
                     *     }
                     */
                    "application/json": components["schemas"]["Offer"];
                };
            };
            /** @description `invalid_request`: The request is malformed. */
            400: components["responses"]["invalid_request"];
            /** @description `unauthorized`: A valid key is needed. */
            401: components["responses"]["unauthorized"];
            /** @description `forbidden`: This role may not do that. */
            403: components["responses"]["forbidden"];
            /** @description `not_found`: There is no such resource. */
            404: components["responses"]["not_found"];
            /** @description `rate_limited`: Too many requests. */
            429: components["responses"]["rate_limited"];
            /** @description `unavailable`: The service cannot do that right now. */
            503: components["responses"]["unavailable"];
        };
    };
    withdrawOffer: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Done. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "id": "ofr_mjk3xd2k57b1e8c09f3a64d215",
                     *       "roundId": "rnd_mjk3x9a04c1f07be52d9a6c813",
                     *       "workerId": "wrk_mjk3x6q2b84d10c7e9a35f6128",
                     *       "status": "planned",
                     *       "costCentsPerHour": 400,
                     *       "maxSeconds": 14400,
                     *       "sensors": [
                     *         "noise"
                     *       ],
                     *       "location": {
                     *         "lat": 57.148,
                     *         "lon": -2.094
                     *       },
                     *       "rangeMeters": 2000,
                     *       "taskIds": null,
                     *       "repeat": false,
                     *       "seriesId": null,
                     *       "planIds": [
                     *         "pln_mjk3y01p1d6f42a7b85c03e9f4"
                     *       ],
                     *       "idleReason": null,
                     *       "bestRateCentsPerHour": null,
                     *       "createdAt": "2030-05-20T12:00:00.000Z",
                     *       "availability": null,
                     *       "deviceId": null,
                     *       "browserOnly": false
                     *     }
                     */
                    "application/json": components["schemas"]["Offer"];
                };
            };
            /** @description `invalid_request`: The request is malformed. */
            400: components["responses"]["invalid_request"];
            /** @description `unauthorized`: A valid key is needed. */
            401: components["responses"]["unauthorized"];
            /** @description `forbidden`: This role may not do that. */
            403: components["responses"]["forbidden"];
            /** @description `not_found`: There is no such resource. */
            404: components["responses"]["not_found"];
            /** @description `wrong_state`: The resource is in the wrong state. */
            409: components["responses"]["wrong_state"];
            /** @description `too_large`: The body is too large. */
            413: components["responses"]["too_large"];
            /** @description `unsupported_media_type`: The body is of a type that is not taken. */
            415: components["responses"]["unsupported_media_type"];
            /** @description `rate_limited`: Too many requests. */
            429: components["responses"]["rate_limited"];
            /** @description `unavailable`: The service cannot do that right now. */
            503: components["responses"]["unavailable"];
        };
    };
    changeOffer: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: {
            content: {
                /**
                 * @example {
                 *       "costCentsPerHour": 350
                 *     }
                 */
                "application/json": components["schemas"]["OfferChangeInput"];
            };
        };
        responses: {
            /** @description Done. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "id": "ofr_mjk3xd2k57b1e8c09f3a64d215",
                     *       "roundId": "rnd_mjk3x9a04c1f07be52d9a6c813",
                     *       "workerId": "wrk_mjk3x6q2b84d10c7e9a35f6128",
                     *       "status": "planned",
                     *       "costCentsPerHour": 400,
                     *       "maxSeconds": 14400,
                     *       "sensors": [
                     *         "noise"
                     *       ],
                     *       "location": {
                     *         "lat": 57.148,
                     *         "lon": -2.094
                     *       },
                     *       "rangeMeters": 2000,
                     *       "taskIds": null,
                     *       "repeat": false,
                     *       "seriesId": null,
                     *       "planIds": [
                     *         "pln_mjk3y01p1d6f42a7b85c03e9f4"
                     *       ],
                     *       "idleReason": null,
                     *       "bestRateCentsPerHour": null,
                     *       "createdAt": "2030-05-20T12:00:00.000Z",
                     *       "availability": null,
                     *       "deviceId": null,
                     *       "browserOnly": false
                     *     }
                     */
                    "application/json": components["schemas"]["Offer"];
                };
            };
            /** @description `invalid_request`: The request is malformed. */
            400: components["responses"]["invalid_request"];
            /** @description `unauthorized`: A valid key is needed. */
            401: components["responses"]["unauthorized"];
            /** @description `forbidden`: This role may not do that. `suspended`: The participant is suspended. */
            403: components["responses"]["forbidden-suspended"];
            /** @description `not_found`: There is no such resource. */
            404: components["responses"]["not_found"];
            /** @description `wrong_state`: The resource is in the wrong state. `already_exists`: That exists already. */
            409: components["responses"]["wrong_state-already_exists"];
            /** @description `too_large`: The body is too large. */
            413: components["responses"]["too_large"];
            /** @description `unsupported_media_type`: The body is of a type that is not taken. */
            415: components["responses"]["unsupported_media_type"];
            /** @description `cost_below_minimum`: The cost is below the round's lowest. `unusable_request`: The request is well-formed but cannot be used. */
            422: components["responses"]["cost_below_minimum-unusable_request"];
            /** @description `rate_limited`: Too many requests. */
            429: components["responses"]["rate_limited"];
            /** @description `unavailable`: The service cannot do that right now. */
            503: components["responses"]["unavailable"];
        };
    };
    quoteTask: {
        parameters: {
            query?: never;
            header?: {
                /** @description Any text of your own. For 24 hours, a repeat with it has no further effect. */
                "Idempotency-Key"?: string;
            };
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                /**
                 * @example {
                 *       "sensor": "noise",
                 *       "area": {
                 *         "lat": 57.145,
                 *         "lon": -2.085,
                 *         "radiusMeters": 800
                 *       },
                 *       "wantedSeconds": 21600
                 *     }
                 */
                "application/json": components["schemas"]["QuoteRequestInput"];
            };
        };
        responses: {
            /** @description Done. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "roundId": "rnd_mjk3x9a04c1f07be52d9a6c813",
                     *       "status": "staffed",
                     *       "unstaffedReason": null,
                     *       "detail": "This is what the task would get if the round were solved now.",
                     *       "budgetCents": 3600,
                     *       "maxRateCentsPerHour": 600,
                     *       "plannedSeconds": 21600,
                     *       "planLengths": {
                     *         "count": 3,
                     *         "shortestSeconds": 3600,
                     *         "longestSeconds": 10800
                     *       },
                     *       "rateCentsPerHour": 600,
                     *       "plannedFeeCents": 3600,
                     *       "plannedBonusCents": 0
                     *     }
                     */
                    "application/json": components["schemas"]["Quote"];
                };
            };
            /** @description `invalid_request`: The request is malformed. */
            400: components["responses"]["invalid_request"];
            /** @description `unauthorized`: A valid key is needed. */
            401: components["responses"]["unauthorized"];
            /** @description `forbidden`: This role may not do that. `suspended`: The participant is suspended. */
            403: components["responses"]["forbidden-suspended"];
            /** @description `not_found`: There is no such resource. */
            404: components["responses"]["not_found"];
            /** @description `wrong_state`: The resource is in the wrong state. */
            409: components["responses"]["wrong_state"];
            /** @description `too_large`: The body is too large. */
            413: components["responses"]["too_large"];
            /** @description `unsupported_media_type`: The body is of a type that is not taken. */
            415: components["responses"]["unsupported_media_type"];
            /** @description `unusable_request`: The request is well-formed but cannot be used. `limit_exceeded`: A stated limit would be passed. `unsupported_by_solver`: The chosen solver cannot take this. `idempotency_key_reused`: The idempotency key was used for something else. */
            422: components["responses"]["unusable_request-limit_exceeded-unsupported_by_solver-idempotency_key_reused"];
            /** @description `rate_limited`: Too many requests. */
            429: components["responses"]["rate_limited"];
            /** @description `unavailable`: The service cannot do that right now. */
            503: components["responses"]["unavailable"];
        };
    };
    listPlans: {
        parameters: {
            query?: {
                roundId?: string;
                campaignId?: string;
                taskId?: string;
                /** @description For an operator: one person's plans. */
                workerId?: string;
                status?: "active" | "declined" | "lapsed" | "settled";
                /** @description The most items on a page. A page of large items has fewer: read on until `nextCursor` is null. */
                limit?: number;
                /** @description The `nextCursor` of the page before. */
                cursor?: string;
                /** @description `desc` lists the newest first. */
                order?: "asc" | "desc";
                /** @description `csv` streams the whole list. */
                format?: "json" | "csv";
                /** @description In CSV, adds the name beside each id of a person, round, task or schedule. */
                names?: "true" | "false";
                /** @description In CSV, gives times with the offset of this zone. */
                localTimes?: string;
                /** @description In CSV, `units` gives 12.5 under `amount` for 1250 under `amountCents`. */
                money?: "cents" | "units";
            };
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Done. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "items": [
                     *         {
                     *           "id": "pln_mjk3y01p1d6f42a7b85c03e9f4",
                     *           "roundId": "rnd_mjk3x9a04c1f07be52d9a6c813",
                     *           "taskId": "tsk_mjk3xb7e9a20d35f6c41b8e702",
                     *           "workerId": "wrk_mjk3x6q2b84d10c7e9a35f6128",
                     *           "status": "active",
                     *           "task": {
                     *             "title": "Night noise at the harbour",
                     *             "sensor": "noise",
                     *             "unit": "dB(A)",
                     *             "intervalSeconds": 60,
                     *             "area": {
                     *               "lat": 57.145,
                     *               "lon": -2.085,
                     *               "radiusMeters": 800
                     *             },
                     *             "browserSensing": false,
                     *             "staggered": false,
                     *             "description": null,
                     *             "minValue": null,
                     *             "maxValue": null
                     *           },
                     *           "sensingStartsAt": "2030-05-21T21:00:00.000Z",
                     *           "sensingEndsAt": "2030-05-22T05:00:00.000Z",
                     *           "uploadBy": "2030-05-23T05:00:00.000Z",
                     *           "startBy": null,
                     *           "acceptedAt": null,
                     *           "voidedAt": null,
                     *           "replacesPlanId": null,
                     *           "reofferedSeconds": 0,
                     *           "plannedSeconds": 12960,
                     *           "plannedPayCents": 3600,
                     *           "plannedBonusCents": 0,
                     *           "deliveredSeconds": 8640,
                     *           "readingCount": 144,
                     *           "paidCents": null,
                     *           "bonusPaidCents": null,
                     *           "periods": [
                     *             {
                     *               "startsAt": "2030-05-21T21:00:00.000Z",
                     *               "endsAt": "2030-05-22T05:00:00.000Z"
                     *             }
                     *           ],
                     *           "excludedAt": null,
                     *           "exclusionReason": null,
                     *           "offerId": "ofr_mjk3xd2k57b1e8c09f3a64d215",
                     *           "limitedBy": "demand"
                     *         }
                     *       ],
                     *       "nextCursor": null
                     *     }
                     */
                    "application/json": {
                        items: components["schemas"]["Plan"][];
                        nextCursor: string | null;
                    };
                    "text/csv": string;
                };
            };
            /** @description `invalid_request`: The request is malformed. */
            400: components["responses"]["invalid_request"];
            /** @description `unauthorized`: A valid key is needed. */
            401: components["responses"]["unauthorized"];
            /** @description `forbidden`: This role may not do that. */
            403: components["responses"]["forbidden"];
            /** @description `rate_limited`: Too many requests. */
            429: components["responses"]["rate_limited"];
            /** @description `unavailable`: The service cannot do that right now. */
            503: components["responses"]["unavailable"];
        };
    };
    getPlan: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Done. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "id": "pln_mjk3y01p1d6f42a7b85c03e9f4",
                     *       "roundId": "rnd_mjk3x9a04c1f07be52d9a6c813",
                     *       "taskId": "tsk_mjk3xb7e9a20d35f6c41b8e702",
                     *       "workerId": "wrk_mjk3x6q2b84d10c7e9a35f6128",
                     *       "status": "active",
                     *       "task": {
                     *         "title": "Night noise at the harbour",
                     *         "sensor": "noise",
                     *         "unit": "dB(A)",
                     *         "intervalSeconds": 60,
                     *         "area": {
                     *           "lat": 57.145,
                     *           "lon": -2.085,
                     *           "radiusMeters": 800
                     *         },
                     *         "browserSensing": false,
                     *         "staggered": false,
                     *         "description": null,
                     *         "minValue": null,
                     *         "maxValue": null
                     *       },
                     *       "sensingStartsAt": "2030-05-21T21:00:00.000Z",
                     *       "sensingEndsAt": "2030-05-22T05:00:00.000Z",
                     *       "uploadBy": "2030-05-23T05:00:00.000Z",
                     *       "startBy": null,
                     *       "acceptedAt": null,
                     *       "voidedAt": null,
                     *       "replacesPlanId": null,
                     *       "reofferedSeconds": 0,
                     *       "plannedSeconds": 12960,
                     *       "plannedPayCents": 3600,
                     *       "plannedBonusCents": 0,
                     *       "deliveredSeconds": 8640,
                     *       "readingCount": 144,
                     *       "paidCents": null,
                     *       "bonusPaidCents": null,
                     *       "periods": [
                     *         {
                     *           "startsAt": "2030-05-21T21:00:00.000Z",
                     *           "endsAt": "2030-05-22T05:00:00.000Z"
                     *         }
                     *       ],
                     *       "excludedAt": null,
                     *       "exclusionReason": null,
                     *       "offerId": "ofr_mjk3xd2k57b1e8c09f3a64d215",
                     *       "limitedBy": "demand"
                     *     }
                     */
                    "application/json": components["schemas"]["Plan"];
                };
            };
            /** @description `invalid_request`: The request is malformed. */
            400: components["responses"]["invalid_request"];
            /** @description `unauthorized`: A valid key is needed. */
            401: components["responses"]["unauthorized"];
            /** @description `forbidden`: This role may not do that. */
            403: components["responses"]["forbidden"];
            /** @description `not_found`: There is no such resource. */
            404: components["responses"]["not_found"];
            /** @description `rate_limited`: Too many requests. */
            429: components["responses"]["rate_limited"];
            /** @description `unavailable`: The service cannot do that right now. */
            503: components["responses"]["unavailable"];
        };
    };
    getWorkerRecord: {
        parameters: {
            query?: {
                /** @description Takes the rounds whose windows start from then on. */
                since?: string;
                /** @description Takes those whose windows start before then. */
                until?: string;
            };
            header?: never;
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Done. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "planCount": 4,
                     *       "plannedSeconds": 28800,
                     *       "deliveredSeconds": 21600,
                     *       "deliveredShare": 0.75,
                     *       "noShowCount": 1,
                     *       "paidCents": 7200
                     *     }
                     */
                    "application/json": components["schemas"]["WorkerRecord"];
                };
            };
            /** @description `invalid_request`: The request is malformed. */
            400: components["responses"]["invalid_request"];
            /** @description `unauthorized`: A valid key is needed. */
            401: components["responses"]["unauthorized"];
            /** @description `forbidden`: This role may not do that. */
            403: components["responses"]["forbidden"];
            /** @description `not_found`: There is no such resource. */
            404: components["responses"]["not_found"];
            /** @description `unusable_request`: The request is well-formed but cannot be used. */
            422: components["responses"]["unusable_request"];
            /** @description `rate_limited`: Too many requests. */
            429: components["responses"]["rate_limited"];
            /** @description `unavailable`: The service cannot do that right now. */
            503: components["responses"]["unavailable"];
        };
    };
    getWorkShares: {
        parameters: {
            query?: {
                /** @description Takes the rounds whose windows start from then on. */
                since?: string;
                /** @description Takes those whose windows start before then. */
                until?: string;
                scheduleId?: string;
            };
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Done. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "offeredCount": 300,
                     *       "workedCount": 193,
                     *       "jainIndex": 0.58,
                     *       "topTenthShare": 0.19,
                     *       "plannedSeconds": 9000000,
                     *       "cappedCount": 140
                     *     }
                     */
                    "application/json": components["schemas"]["WorkShares"];
                };
            };
            /** @description `invalid_request`: The request is malformed. */
            400: components["responses"]["invalid_request"];
            /** @description `unauthorized`: A valid key is needed. */
            401: components["responses"]["unauthorized"];
            /** @description `forbidden`: This role may not do that. */
            403: components["responses"]["forbidden"];
            /** @description `unusable_request`: The request is well-formed but cannot be used. */
            422: components["responses"]["unusable_request"];
            /** @description `rate_limited`: Too many requests. */
            429: components["responses"]["rate_limited"];
            /** @description `unavailable`: The service cannot do that right now. */
            503: components["responses"]["unavailable"];
        };
    };
    acceptPlan: {
        parameters: {
            query?: never;
            header?: {
                /** @description Any text of your own. For 24 hours, a repeat with it has no further effect. */
                "Idempotency-Key"?: string;
            };
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Done. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "id": "pln_mjk3y01p1d6f42a7b85c03e9f4",
                     *       "roundId": "rnd_mjk3x9a04c1f07be52d9a6c813",
                     *       "taskId": "tsk_mjk3xb7e9a20d35f6c41b8e702",
                     *       "workerId": "wrk_mjk3x6q2b84d10c7e9a35f6128",
                     *       "status": "active",
                     *       "task": {
                     *         "title": "Night noise at the harbour",
                     *         "sensor": "noise",
                     *         "unit": "dB(A)",
                     *         "intervalSeconds": 60,
                     *         "area": {
                     *           "lat": 57.145,
                     *           "lon": -2.085,
                     *           "radiusMeters": 800
                     *         },
                     *         "browserSensing": false,
                     *         "staggered": false,
                     *         "description": null,
                     *         "minValue": null,
                     *         "maxValue": null
                     *       },
                     *       "sensingStartsAt": "2030-05-21T21:00:00.000Z",
                     *       "sensingEndsAt": "2030-05-22T05:00:00.000Z",
                     *       "uploadBy": "2030-05-23T05:00:00.000Z",
                     *       "startBy": null,
                     *       "acceptedAt": null,
                     *       "voidedAt": null,
                     *       "replacesPlanId": null,
                     *       "reofferedSeconds": 0,
                     *       "plannedSeconds": 12960,
                     *       "plannedPayCents": 3600,
                     *       "plannedBonusCents": 0,
                     *       "deliveredSeconds": 8640,
                     *       "readingCount": 144,
                     *       "paidCents": null,
                     *       "bonusPaidCents": null,
                     *       "periods": [
                     *         {
                     *           "startsAt": "2030-05-21T21:00:00.000Z",
                     *           "endsAt": "2030-05-22T05:00:00.000Z"
                     *         }
                     *       ],
                     *       "excludedAt": null,
                     *       "exclusionReason": null,
                     *       "offerId": "ofr_mjk3xd2k57b1e8c09f3a64d215",
                     *       "limitedBy": "demand"
                     *     }
                     */
                    "application/json": components["schemas"]["Plan"];
                };
            };
            /** @description `invalid_request`: The request is malformed. */
            400: components["responses"]["invalid_request"];
            /** @description `unauthorized`: A valid key is needed. */
            401: components["responses"]["unauthorized"];
            /** @description `forbidden`: This role may not do that. `suspended`: The participant is suspended. */
            403: components["responses"]["forbidden-suspended"];
            /** @description `not_found`: There is no such resource. */
            404: components["responses"]["not_found"];
            /** @description `wrong_state`: The resource is in the wrong state. */
            409: components["responses"]["wrong_state"];
            /** @description `too_large`: The body is too large. */
            413: components["responses"]["too_large"];
            /** @description `unsupported_media_type`: The body is of a type that is not taken. */
            415: components["responses"]["unsupported_media_type"];
            /** @description `idempotency_key_reused`: The idempotency key was used for something else. */
            422: components["responses"]["idempotency_key_reused"];
            /** @description `rate_limited`: Too many requests. */
            429: components["responses"]["rate_limited"];
            /** @description `unavailable`: The service cannot do that right now. */
            503: components["responses"]["unavailable"];
        };
    };
    declinePlan: {
        parameters: {
            query?: never;
            header?: {
                /** @description Any text of your own. For 24 hours, a repeat with it has no further effect. */
                "Idempotency-Key"?: string;
            };
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Done. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "id": "pln_mjk3y01p1d6f42a7b85c03e9f4",
                     *       "roundId": "rnd_mjk3x9a04c1f07be52d9a6c813",
                     *       "taskId": "tsk_mjk3xb7e9a20d35f6c41b8e702",
                     *       "workerId": "wrk_mjk3x6q2b84d10c7e9a35f6128",
                     *       "status": "active",
                     *       "task": {
                     *         "title": "Night noise at the harbour",
                     *         "sensor": "noise",
                     *         "unit": "dB(A)",
                     *         "intervalSeconds": 60,
                     *         "area": {
                     *           "lat": 57.145,
                     *           "lon": -2.085,
                     *           "radiusMeters": 800
                     *         },
                     *         "browserSensing": false,
                     *         "staggered": false,
                     *         "description": null,
                     *         "minValue": null,
                     *         "maxValue": null
                     *       },
                     *       "sensingStartsAt": "2030-05-21T21:00:00.000Z",
                     *       "sensingEndsAt": "2030-05-22T05:00:00.000Z",
                     *       "uploadBy": "2030-05-23T05:00:00.000Z",
                     *       "startBy": null,
                     *       "acceptedAt": null,
                     *       "voidedAt": null,
                     *       "replacesPlanId": null,
                     *       "reofferedSeconds": 0,
                     *       "plannedSeconds": 12960,
                     *       "plannedPayCents": 3600,
                     *       "plannedBonusCents": 0,
                     *       "deliveredSeconds": 8640,
                     *       "readingCount": 144,
                     *       "paidCents": null,
                     *       "bonusPaidCents": null,
                     *       "periods": [
                     *         {
                     *           "startsAt": "2030-05-21T21:00:00.000Z",
                     *           "endsAt": "2030-05-22T05:00:00.000Z"
                     *         }
                     *       ],
                     *       "excludedAt": null,
                     *       "exclusionReason": null,
                     *       "offerId": "ofr_mjk3xd2k57b1e8c09f3a64d215",
                     *       "limitedBy": "demand"
                     *     }
                     */
                    "application/json": components["schemas"]["Plan"];
                };
            };
            /** @description `invalid_request`: The request is malformed. */
            400: components["responses"]["invalid_request"];
            /** @description `unauthorized`: A valid key is needed. */
            401: components["responses"]["unauthorized"];
            /** @description `forbidden`: This role may not do that. `suspended`: The participant is suspended. */
            403: components["responses"]["forbidden-suspended"];
            /** @description `not_found`: There is no such resource. */
            404: components["responses"]["not_found"];
            /** @description `wrong_state`: The resource is in the wrong state. */
            409: components["responses"]["wrong_state"];
            /** @description `too_large`: The body is too large. */
            413: components["responses"]["too_large"];
            /** @description `unsupported_media_type`: The body is of a type that is not taken. */
            415: components["responses"]["unsupported_media_type"];
            /** @description `idempotency_key_reused`: The idempotency key was used for something else. */
            422: components["responses"]["idempotency_key_reused"];
            /** @description `rate_limited`: Too many requests. */
            429: components["responses"]["rate_limited"];
            /** @description `unavailable`: The service cannot do that right now. */
            503: components["responses"]["unavailable"];
        };
    };
    resolveDispute: {
        parameters: {
            query?: never;
            header?: {
                /** @description Any text of your own. For 24 hours, a repeat with it has no further effect. */
                "Idempotency-Key"?: string;
            };
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                /**
                 * @example {
                 *       "upheld": true,
                 *       "note": "A held peak says nothing of the night."
                 *     }
                 */
                "application/json": components["schemas"]["ResolutionInput"];
            };
        };
        responses: {
            /** @description Done. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "id": "dsp_mjk4a1c8f27e05b9d3c6a81e40",
                     *       "roundId": "rnd_mjk3x9a04c1f07be52d9a6c813",
                     *       "taskId": "tsk_mjk3xb7e9a20d35f6c41b8e702",
                     *       "planId": "pln_mjk3y01p1d6f42a7b85c03e9f4",
                     *       "workerId": "wrk_mjk3x6q2b84d10c7e9a35f6128",
                     *       "status": "open",
                     *       "openedBy": "requester",
                     *       "since": null,
                     *       "until": null,
                     *       "reason": "Every reading is 58.0, for two hours.",
                     *       "answer": "The meter was set to hold its peak. I noticed only in the morning.",
                     *       "note": null,
                     *       "reviewBy": "2030-05-26T05:00:00.000Z",
                     *       "createdAt": "2030-05-22T08:10:00.000Z",
                     *       "answeredAt": "2030-05-22T09:30:00.000Z",
                     *       "closedAt": null
                     *     }
                     */
                    "application/json": components["schemas"]["Dispute"];
                };
            };
            /** @description `invalid_request`: The request is malformed. */
            400: components["responses"]["invalid_request"];
            /** @description `unauthorized`: A valid key is needed. */
            401: components["responses"]["unauthorized"];
            /** @description `forbidden`: This role may not do that. */
            403: components["responses"]["forbidden"];
            /** @description `not_found`: There is no such resource. */
            404: components["responses"]["not_found"];
            /** @description `wrong_state`: The resource is in the wrong state. */
            409: components["responses"]["wrong_state"];
            /** @description `too_large`: The body is too large. */
            413: components["responses"]["too_large"];
            /** @description `unsupported_media_type`: The body is of a type that is not taken. */
            415: components["responses"]["unsupported_media_type"];
            /** @description `idempotency_key_reused`: The idempotency key was used for something else. */
            422: components["responses"]["idempotency_key_reused"];
            /** @description `rate_limited`: Too many requests. */
            429: components["responses"]["rate_limited"];
            /** @description `unavailable`: The service cannot do that right now. */
            503: components["responses"]["unavailable"];
        };
    };
    listPlanReadings: {
        parameters: {
            query?: {
                /** @description Only readings at or after this time. */
                since?: string;
                /** @description Only readings before this time. */
                until?: string;
                /** @description The most items on a page. A page of large items has fewer: read on until `nextCursor` is null. */
                limit?: number;
                /** @description The `nextCursor` of the page before. */
                cursor?: string;
                /** @description By plan, then by time. */
                order?: "asc" | "desc";
                /** @description `csv` and `geojson` stream the whole list. */
                format?: "json" | "csv" | "geojson";
                /** @description In CSV, adds the name beside each id of a person, round, task or schedule. */
                names?: "true" | "false";
                /** @description In CSV, gives times with the offset of this zone. */
                localTimes?: string;
                /** @description In CSV, `units` gives 12.5 under `amount` for 1250 under `amountCents`. */
                money?: "cents" | "units";
            };
            header?: never;
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Done. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "items": [
                     *         {
                     *           "time": "2030-05-20T12:00:00.000Z",
                     *           "value": 58.4,
                     *           "lat": 57.146,
                     *           "lon": -2.087,
                     *           "unit": "dB(A)",
                     *           "planId": "pln_mjk3y01p1d6f42a7b85c03e9f4",
                     *           "workerId": "wrk_mjk3x6q2b84d10c7e9a35f6128"
                     *         }
                     *       ],
                     *       "nextCursor": null
                     *     }
                     */
                    "application/json": {
                        items: components["schemas"]["StoredReading"][];
                        nextCursor: string | null;
                    };
                    "text/csv": string;
                    "application/geo+json": string;
                };
            };
            /** @description `invalid_request`: The request is malformed. */
            400: components["responses"]["invalid_request"];
            /** @description `unauthorized`: A valid key is needed. */
            401: components["responses"]["unauthorized"];
            /** @description `forbidden`: This role may not do that. */
            403: components["responses"]["forbidden"];
            /** @description `not_found`: There is no such resource. */
            404: components["responses"]["not_found"];
            /** @description `rate_limited`: Too many requests. */
            429: components["responses"]["rate_limited"];
            /** @description `unavailable`: The service cannot do that right now. */
            503: components["responses"]["unavailable"];
        };
    };
    uploadReadings: {
        parameters: {
            query?: {
                /** @description Stores nothing, and adds `understood` to the answer. */
                dryRun?: boolean;
                /** @description Removes the plan's readings in the same commit, if the file has an acceptable row. */
                replace?: boolean;
                /** @description The file of a zip archive or the sheet of a workbook, where several hold data. */
                entry?: string;
                /** @description `COLUMN:VALUE` takes only those rows. It may be given several times. */
                where?: string[];
                /** @description The column to read, where a file has several candidates. */
                valueColumn?: string;
                /** @description The column of times, where a file has several candidates. */
                timeColumn?: string;
                /** @description The zone of times with no offset. By default the round's. */
                timezone?: string;
                /** @description For dates that read in more than one way. */
                dateOrder?: "dmy" | "mdy" | "ymd";
                /** @description For values that read both ways, such as 1,200. */
                decimalMark?: "point" | "comma";
                /** @description Whether a time starts or ends the interval of its value. By default `start`, unless the file says that it ends it. */
                stamps?: "start" | "end";
                /** @description Converts values to the task's unit, where that is exact. */
                convertUnits?: boolean;
                /** @description For times counted from the start of a recording. */
                startsAt?: string;
                /** @description For a fixed sensor whose file has no position. */
                lat?: number;
                /** @description Goes with `lat`. */
                lon?: number;
            };
            header?: {
                /** @description Any text of your own. For 24 hours, a repeat with it has no further effect. */
                "Idempotency-Key"?: string;
            };
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                /**
                 * @example [
                 *       {
                 *         "time": "2030-05-21T22:00:05+01:00",
                 *         "value": 58.4,
                 *         "lat": 57.146,
                 *         "lon": -2.087
                 *       },
                 *       {
                 *         "time": "2030-05-21T22:01:05+01:00",
                 *         "value": 61.2,
                 *         "lat": 57.146,
                 *         "lon": -2.086
                 *       }
                 *     ]
                 */
                "application/json": components["schemas"]["ReadingsInput"];
                "text/csv": string;
                "text/tab-separated-values": string;
                "application/x-ndjson": string;
                "application/geo+json": string;
                "application/gpx+xml": string;
                "application/gzip": string;
                "application/zip": string;
                "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet": string;
                "multipart/form-data": {
                    /** Format: binary */
                    file?: string;
                };
            };
        };
        responses: {
            /** @description Done. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "accepted": 2,
                     *       "duplicates": 0,
                     *       "rejected": 0,
                     *       "skipped": 0,
                     *       "unusedColumns": [],
                     *       "problems": [],
                     *       "deliveredSeconds": 120
                     *     }
                     */
                    "application/json": components["schemas"]["UploadResult"];
                };
            };
            /** @description `invalid_request`: The request is malformed. */
            400: components["responses"]["invalid_request"];
            /** @description `unauthorized`: A valid key is needed. */
            401: components["responses"]["unauthorized"];
            /** @description `forbidden`: This role may not do that. `suspended`: The participant is suspended. */
            403: components["responses"]["forbidden-suspended"];
            /** @description `not_found`: There is no such resource. */
            404: components["responses"]["not_found"];
            /** @description `wrong_state`: The resource is in the wrong state. */
            409: components["responses"]["wrong_state"];
            /** @description `too_large`: The body is too large. */
            413: components["responses"]["too_large"];
            /** @description `unsupported_media_type`: The body is of a type that is not taken. */
            415: components["responses"]["unsupported_media_type"];
            /** @description `unreadable_file`: No row of the file can be understood. `parameter_needed`: The file is ambiguous. `limit_exceeded`: A stated limit would be passed. `idempotency_key_reused`: The idempotency key was used for something else. */
            422: components["responses"]["unreadable_file-parameter_needed-limit_exceeded-idempotency_key_reused"];
            /** @description `rate_limited`: Too many requests. */
            429: components["responses"]["rate_limited"];
            /** @description `unavailable`: The service cannot do that right now. */
            503: components["responses"]["unavailable"];
        };
    };
    removeReadings: {
        parameters: {
            query?: {
                /** @description Only readings at or after this time. */
                since?: string;
                /** @description Only readings before this time. */
                until?: string;
            };
            header?: never;
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Done. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "removed": 30,
                     *       "deliveredSeconds": 5400
                     *     }
                     */
                    "application/json": components["schemas"]["ReadingsRemoval"];
                };
            };
            /** @description `invalid_request`: The request is malformed. */
            400: components["responses"]["invalid_request"];
            /** @description `unauthorized`: A valid key is needed. */
            401: components["responses"]["unauthorized"];
            /** @description `forbidden`: This role may not do that. */
            403: components["responses"]["forbidden"];
            /** @description `not_found`: There is no such resource. */
            404: components["responses"]["not_found"];
            /** @description `wrong_state`: The resource is in the wrong state. */
            409: components["responses"]["wrong_state"];
            /** @description `too_large`: The body is too large. */
            413: components["responses"]["too_large"];
            /** @description `unsupported_media_type`: The body is of a type that is not taken. */
            415: components["responses"]["unsupported_media_type"];
            /** @description `rate_limited`: Too many requests. */
            429: components["responses"]["rate_limited"];
            /** @description `unavailable`: The service cannot do that right now. */
            503: components["responses"]["unavailable"];
        };
    };
    listDevices: {
        parameters: {
            query?: {
                /** @description For an operator: one worker's devices. */
                workerId?: string;
                /** @description The most items on a page. A page of large items has fewer: read on until `nextCursor` is null. */
                limit?: number;
                /** @description The `nextCursor` of the page before. */
                cursor?: string;
                /** @description `desc` lists the newest first. */
                order?: "asc" | "desc";
                /** @description `csv` streams the whole list. */
                format?: "json" | "csv";
                /** @description In CSV, adds the name beside each id of a person, round, task or schedule. */
                names?: "true" | "false";
                /** @description In CSV, gives times with the offset of this zone. */
                localTimes?: string;
                /** @description In CSV, `units` gives 12.5 under `amount` for 1250 under `amountCents`. */
                money?: "cents" | "units";
            };
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Done. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "items": [
                     *         {
                     *           "id": "dev_mjk3x7t5c92e04b8a1d63f7095",
                     *           "workerId": "wrk_mjk3x6q2b84d10c7e9a35f6128",
                     *           "name": "Balcony box",
                     *           "model": "SDS011",
                     *           "location": {
                     *             "lat": 57.146,
                     *             "lon": -2.087
                     *           },
                     *           "fields": {},
                     *           "showOnMaps": false,
                     *           "planIds": [],
                     *           "lastSeenAt": null,
                     *           "lastProblem": null,
                     *           "lastProblemCode": null,
                     *           "fieldChoices": [],
                     *           "latestPush": [],
                     *           "createdAt": "2030-05-20T12:00:00.000Z"
                     *         }
                     *       ],
                     *       "nextCursor": null
                     *     }
                     */
                    "application/json": {
                        items: components["schemas"]["Device"][];
                        nextCursor: string | null;
                    };
                    "text/csv": string;
                };
            };
            /** @description `invalid_request`: The request is malformed. */
            400: components["responses"]["invalid_request"];
            /** @description `unauthorized`: A valid key is needed. */
            401: components["responses"]["unauthorized"];
            /** @description `forbidden`: This role may not do that. */
            403: components["responses"]["forbidden"];
            /** @description `rate_limited`: Too many requests. */
            429: components["responses"]["rate_limited"];
            /** @description `unavailable`: The service cannot do that right now. */
            503: components["responses"]["unavailable"];
        };
    };
    addDevice: {
        parameters: {
            query?: never;
            header?: {
                /** @description Any text of your own. For 24 hours, a repeat with it has no further effect. */
                "Idempotency-Key"?: string;
            };
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                /**
                 * @example {
                 *       "name": "Balcony box",
                 *       "model": "SDS011",
                 *       "location": {
                 *         "lat": 57.146,
                 *         "lon": -2.087
                 *       }
                 *     }
                 */
                "application/json": components["schemas"]["NewDeviceInput"];
            };
        };
        responses: {
            /** @description Created. */
            201: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "id": "dev_mjk3x7t5c92e04b8a1d63f7095",
                     *       "workerId": "wrk_mjk3x6q2b84d10c7e9a35f6128",
                     *       "name": "Balcony box",
                     *       "model": "SDS011",
                     *       "location": {
                     *         "lat": 57.146,
                     *         "lon": -2.087
                     *       },
                     *       "fields": {},
                     *       "showOnMaps": false,
                     *       "planIds": [],
                     *       "lastSeenAt": null,
                     *       "lastProblem": null,
                     *       "lastProblemCode": null,
                     *       "fieldChoices": [],
                     *       "latestPush": [],
                     *       "createdAt": "2030-05-20T12:00:00.000Z",
                     *       "token": "fsd_000000000000000000000000000000000000000000000000"
                     *     }
                     */
                    "application/json": components["schemas"]["IssuedDevice"];
                };
            };
            /** @description `invalid_request`: The request is malformed. */
            400: components["responses"]["invalid_request"];
            /** @description `unauthorized`: A valid key is needed. */
            401: components["responses"]["unauthorized"];
            /** @description `forbidden`: This role may not do that. `suspended`: The participant is suspended. */
            403: components["responses"]["forbidden-suspended"];
            /** @description `not_found`: There is no such resource. */
            404: components["responses"]["not_found"];
            /** @description `wrong_state`: The resource is in the wrong state. */
            409: components["responses"]["wrong_state"];
            /** @description `too_large`: The body is too large. */
            413: components["responses"]["too_large"];
            /** @description `unsupported_media_type`: The body is of a type that is not taken. */
            415: components["responses"]["unsupported_media_type"];
            /** @description `limit_exceeded`: A stated limit would be passed. `unusable_request`: The request is well-formed but cannot be used. `idempotency_key_reused`: The idempotency key was used for something else. */
            422: components["responses"]["limit_exceeded-unusable_request-idempotency_key_reused"];
            /** @description `rate_limited`: Too many requests. */
            429: components["responses"]["rate_limited"];
            /** @description `unavailable`: The service cannot do that right now. */
            503: components["responses"]["unavailable"];
        };
    };
    getDevice: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Done. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "id": "dev_mjk3x7t5c92e04b8a1d63f7095",
                     *       "workerId": "wrk_mjk3x6q2b84d10c7e9a35f6128",
                     *       "name": "Balcony box",
                     *       "model": "SDS011",
                     *       "location": {
                     *         "lat": 57.146,
                     *         "lon": -2.087
                     *       },
                     *       "fields": {},
                     *       "showOnMaps": false,
                     *       "planIds": [],
                     *       "lastSeenAt": null,
                     *       "lastProblem": null,
                     *       "lastProblemCode": null,
                     *       "fieldChoices": [],
                     *       "latestPush": [],
                     *       "createdAt": "2030-05-20T12:00:00.000Z"
                     *     }
                     */
                    "application/json": components["schemas"]["Device"];
                };
            };
            /** @description `invalid_request`: The request is malformed. */
            400: components["responses"]["invalid_request"];
            /** @description `unauthorized`: A valid key is needed. */
            401: components["responses"]["unauthorized"];
            /** @description `forbidden`: This role may not do that. */
            403: components["responses"]["forbidden"];
            /** @description `not_found`: There is no such resource. */
            404: components["responses"]["not_found"];
            /** @description `rate_limited`: Too many requests. */
            429: components["responses"]["rate_limited"];
            /** @description `unavailable`: The service cannot do that right now. */
            503: components["responses"]["unavailable"];
        };
    };
    removeDevice: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Done. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "id": "dev_mjk3x7t5c92e04b8a1d63f7095",
                     *       "workerId": "wrk_mjk3x6q2b84d10c7e9a35f6128",
                     *       "name": "Balcony box",
                     *       "model": "SDS011",
                     *       "location": {
                     *         "lat": 57.146,
                     *         "lon": -2.087
                     *       },
                     *       "fields": {},
                     *       "showOnMaps": false,
                     *       "planIds": [],
                     *       "lastSeenAt": null,
                     *       "lastProblem": null,
                     *       "lastProblemCode": null,
                     *       "fieldChoices": [],
                     *       "latestPush": [],
                     *       "createdAt": "2030-05-20T12:00:00.000Z"
                     *     }
                     */
                    "application/json": components["schemas"]["Device"];
                };
            };
            /** @description `invalid_request`: The request is malformed. */
            400: components["responses"]["invalid_request"];
            /** @description `unauthorized`: A valid key is needed. */
            401: components["responses"]["unauthorized"];
            /** @description `forbidden`: This role may not do that. */
            403: components["responses"]["forbidden"];
            /** @description `not_found`: There is no such resource. */
            404: components["responses"]["not_found"];
            /** @description `too_large`: The body is too large. */
            413: components["responses"]["too_large"];
            /** @description `unsupported_media_type`: The body is of a type that is not taken. */
            415: components["responses"]["unsupported_media_type"];
            /** @description `rate_limited`: Too many requests. */
            429: components["responses"]["rate_limited"];
            /** @description `unavailable`: The service cannot do that right now. */
            503: components["responses"]["unavailable"];
        };
    };
    changeDevice: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: {
            content: {
                /**
                 * @example {
                 *       "fields": {
                 *         "pm25": "pm2_5_atm"
                 *       }
                 *     }
                 */
                "application/json": components["schemas"]["DeviceChangeInput"];
            };
        };
        responses: {
            /** @description Done. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "id": "dev_mjk3x7t5c92e04b8a1d63f7095",
                     *       "workerId": "wrk_mjk3x6q2b84d10c7e9a35f6128",
                     *       "name": "Balcony box",
                     *       "model": "SDS011",
                     *       "location": {
                     *         "lat": 57.146,
                     *         "lon": -2.087
                     *       },
                     *       "fields": {},
                     *       "showOnMaps": false,
                     *       "planIds": [],
                     *       "lastSeenAt": null,
                     *       "lastProblem": null,
                     *       "lastProblemCode": null,
                     *       "fieldChoices": [],
                     *       "latestPush": [],
                     *       "createdAt": "2030-05-20T12:00:00.000Z"
                     *     }
                     */
                    "application/json": components["schemas"]["Device"];
                };
            };
            /** @description `invalid_request`: The request is malformed. */
            400: components["responses"]["invalid_request"];
            /** @description `unauthorized`: A valid key is needed. */
            401: components["responses"]["unauthorized"];
            /** @description `forbidden`: This role may not do that. `suspended`: The participant is suspended. */
            403: components["responses"]["forbidden-suspended"];
            /** @description `not_found`: There is no such resource. */
            404: components["responses"]["not_found"];
            /** @description `too_large`: The body is too large. */
            413: components["responses"]["too_large"];
            /** @description `unsupported_media_type`: The body is of a type that is not taken. */
            415: components["responses"]["unsupported_media_type"];
            /** @description `unusable_request`: The request is well-formed but cannot be used. */
            422: components["responses"]["unusable_request"];
            /** @description `rate_limited`: Too many requests. */
            429: components["responses"]["rate_limited"];
            /** @description `unavailable`: The service cannot do that right now. */
            503: components["responses"]["unavailable"];
        };
    };
    replaceDeviceToken: {
        parameters: {
            query?: never;
            header?: {
                /** @description Any text of your own. For 24 hours, a repeat with it has no further effect. */
                "Idempotency-Key"?: string;
            };
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Done. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "id": "dev_mjk3x7t5c92e04b8a1d63f7095",
                     *       "workerId": "wrk_mjk3x6q2b84d10c7e9a35f6128",
                     *       "name": "Balcony box",
                     *       "model": "SDS011",
                     *       "location": {
                     *         "lat": 57.146,
                     *         "lon": -2.087
                     *       },
                     *       "fields": {},
                     *       "showOnMaps": false,
                     *       "planIds": [],
                     *       "lastSeenAt": null,
                     *       "lastProblem": null,
                     *       "lastProblemCode": null,
                     *       "fieldChoices": [],
                     *       "latestPush": [],
                     *       "createdAt": "2030-05-20T12:00:00.000Z",
                     *       "token": "fsd_000000000000000000000000000000000000000000000000"
                     *     }
                     */
                    "application/json": components["schemas"]["IssuedDevice"];
                };
            };
            /** @description `invalid_request`: The request is malformed. */
            400: components["responses"]["invalid_request"];
            /** @description `unauthorized`: A valid key is needed. */
            401: components["responses"]["unauthorized"];
            /** @description `forbidden`: This role may not do that. `suspended`: The participant is suspended. */
            403: components["responses"]["forbidden-suspended"];
            /** @description `not_found`: There is no such resource. */
            404: components["responses"]["not_found"];
            /** @description `too_large`: The body is too large. */
            413: components["responses"]["too_large"];
            /** @description `unsupported_media_type`: The body is of a type that is not taken. */
            415: components["responses"]["unsupported_media_type"];
            /** @description `idempotency_key_reused`: The idempotency key was used for something else. */
            422: components["responses"]["idempotency_key_reused"];
            /** @description `rate_limited`: Too many requests. */
            429: components["responses"]["rate_limited"];
            /** @description `unavailable`: The service cannot do that right now. */
            503: components["responses"]["unavailable"];
        };
    };
    pushReadings: {
        parameters: {
            query?: never;
            header?: {
                /** @description Any text of your own. For 24 hours, a repeat with it has no further effect. */
                "Idempotency-Key"?: string;
            };
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                /**
                 * @example {
                 *       "pm25": 9.7,
                 *       "pm10": 18
                 *     }
                 */
                "application/json": components["schemas"]["PushInput"];
            };
        };
        responses: {
            /** @description Done. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "plans": [
                     *         {
                     *           "planId": "pln_mjk3y01p1d6f42a7b85c03e9f4",
                     *           "accepted": 1,
                     *           "duplicates": 0,
                     *           "rejected": 0,
                     *           "problems": []
                     *         }
                     *       ],
                     *       "unused": [
                     *         "pm10"
                     *       ],
                     *       "unusedColumns": [
                     *         "pm10"
                     *       ]
                     *     }
                     */
                    "application/json": components["schemas"]["PushResult"];
                };
            };
            /** @description `invalid_request`: The request is malformed. */
            400: components["responses"]["invalid_request"];
            /** @description `unauthorized`: A valid key is needed. */
            401: components["responses"]["unauthorized"];
            /** @description `suspended`: The participant is suspended. */
            403: components["responses"]["suspended"];
            /** @description `too_large`: The body is too large. */
            413: components["responses"]["too_large"];
            /** @description `unsupported_media_type`: The body is of a type that is not taken. */
            415: components["responses"]["unsupported_media_type"];
            /** @description `unreadable_file`: No row of the file can be understood. `idempotency_key_reused`: The idempotency key was used for something else. */
            422: components["responses"]["unreadable_file-idempotency_key_reused"];
            /** @description `rate_limited`: Too many requests. */
            429: components["responses"]["rate_limited"];
            /** @description `unavailable`: The service cannot do that right now. */
            503: components["responses"]["unavailable"];
        };
    };
    pushReadingsByPath: {
        parameters: {
            query?: never;
            header?: {
                /** @description Any text of your own. For 24 hours, a repeat with it has no further effect. */
                "Idempotency-Key"?: string;
            };
            path: {
                token: string;
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                /**
                 * @example {
                 *       "pm25": 9.7,
                 *       "pm10": 18
                 *     }
                 */
                "application/json": components["schemas"]["PushInput"];
            };
        };
        responses: {
            /** @description Done. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "plans": [
                     *         {
                     *           "planId": "pln_mjk3y01p1d6f42a7b85c03e9f4",
                     *           "accepted": 1,
                     *           "duplicates": 0,
                     *           "rejected": 0,
                     *           "problems": []
                     *         }
                     *       ],
                     *       "unused": [
                     *         "pm10"
                     *       ],
                     *       "unusedColumns": [
                     *         "pm10"
                     *       ]
                     *     }
                     */
                    "application/json": components["schemas"]["PushResult"];
                };
            };
            /** @description `invalid_request`: The request is malformed. */
            400: components["responses"]["invalid_request"];
            /** @description `unauthorized`: A valid key is needed. */
            401: components["responses"]["unauthorized"];
            /** @description `suspended`: The participant is suspended. */
            403: components["responses"]["suspended"];
            /** @description `too_large`: The body is too large. */
            413: components["responses"]["too_large"];
            /** @description `unsupported_media_type`: The body is of a type that is not taken. */
            415: components["responses"]["unsupported_media_type"];
            /** @description `unreadable_file`: No row of the file can be understood. `idempotency_key_reused`: The idempotency key was used for something else. */
            422: components["responses"]["unreadable_file-idempotency_key_reused"];
            /** @description `rate_limited`: Too many requests. */
            429: components["responses"]["rate_limited"];
            /** @description `unavailable`: The service cannot do that right now. */
            503: components["responses"]["unavailable"];
        };
    };
    listStations: {
        parameters: {
            query?: {
                /** @description For an operator: one requester's. */
                requesterId?: string;
                /** @description In any spelling. */
                sensor?: string;
                /** @description In any spelling. Keeps those with no unit too. */
                unit?: string | null;
                /** @description The most items on a page. A page of large items has fewer: read on until `nextCursor` is null. */
                limit?: number;
                /** @description The `nextCursor` of the page before. */
                cursor?: string;
                /** @description `desc` lists the newest first. */
                order?: "asc" | "desc";
                /** @description `csv` streams the whole list. */
                format?: "json" | "csv";
                /** @description In CSV, adds the name beside each id of a person, round, task or schedule. */
                names?: "true" | "false";
                /** @description In CSV, gives times with the offset of this zone. */
                localTimes?: string;
                /** @description In CSV, `units` gives 12.5 under `amount` for 1250 under `amountCents`. */
                money?: "cents" | "units";
            };
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Done. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "items": [
                     *         {
                     *           "id": "stn_mjk3x7t5c92e04b8a1d63f7095",
                     *           "requesterId": "req_mjk3x4m8e03b79d1a5f26c8047",
                     *           "name": "Union Street monitor",
                     *           "sensor": "noise",
                     *           "unit": "dB(A)",
                     *           "location": {
                     *             "lat": 57.1446,
                     *             "lon": -2.1065
                     *           },
                     *           "nearMeters": 50,
                     *           "intervalSeconds": 3600,
                     *           "readingCount": 336,
                     *           "createdAt": "2030-05-20T12:00:00.000Z"
                     *         }
                     *       ],
                     *       "nextCursor": null
                     *     }
                     */
                    "application/json": {
                        items: components["schemas"]["Station"][];
                        nextCursor: string | null;
                    };
                    "text/csv": string;
                };
            };
            /** @description `invalid_request`: The request is malformed. */
            400: components["responses"]["invalid_request"];
            /** @description `unauthorized`: A valid key is needed. */
            401: components["responses"]["unauthorized"];
            /** @description `forbidden`: This role may not do that. */
            403: components["responses"]["forbidden"];
            /** @description `rate_limited`: Too many requests. */
            429: components["responses"]["rate_limited"];
            /** @description `unavailable`: The service cannot do that right now. */
            503: components["responses"]["unavailable"];
        };
    };
    addStation: {
        parameters: {
            query?: never;
            header?: {
                /** @description Any text of your own. For 24 hours, a repeat with it has no further effect. */
                "Idempotency-Key"?: string;
            };
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                /**
                 * @example {
                 *       "name": "Union Street monitor",
                 *       "sensor": "noise",
                 *       "unit": "dB(A)",
                 *       "location": {
                 *         "lat": 57.1446,
                 *         "lon": -2.1065
                 *       }
                 *     }
                 */
                "application/json": components["schemas"]["NewStationInput"];
            };
        };
        responses: {
            /** @description Created. */
            201: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "id": "stn_mjk3x7t5c92e04b8a1d63f7095",
                     *       "requesterId": "req_mjk3x4m8e03b79d1a5f26c8047",
                     *       "name": "Union Street monitor",
                     *       "sensor": "noise",
                     *       "unit": "dB(A)",
                     *       "location": {
                     *         "lat": 57.1446,
                     *         "lon": -2.1065
                     *       },
                     *       "nearMeters": 50,
                     *       "intervalSeconds": 3600,
                     *       "readingCount": 336,
                     *       "createdAt": "2030-05-20T12:00:00.000Z"
                     *     }
                     */
                    "application/json": components["schemas"]["Station"];
                };
            };
            /** @description `invalid_request`: The request is malformed. */
            400: components["responses"]["invalid_request"];
            /** @description `unauthorized`: A valid key is needed. */
            401: components["responses"]["unauthorized"];
            /** @description `forbidden`: This role may not do that. `suspended`: The participant is suspended. */
            403: components["responses"]["forbidden-suspended"];
            /** @description `not_found`: There is no such resource. */
            404: components["responses"]["not_found"];
            /** @description `too_large`: The body is too large. */
            413: components["responses"]["too_large"];
            /** @description `unsupported_media_type`: The body is of a type that is not taken. */
            415: components["responses"]["unsupported_media_type"];
            /** @description `limit_exceeded`: A stated limit would be passed. `idempotency_key_reused`: The idempotency key was used for something else. */
            422: components["responses"]["limit_exceeded-idempotency_key_reused"];
            /** @description `rate_limited`: Too many requests. */
            429: components["responses"]["rate_limited"];
            /** @description `unavailable`: The service cannot do that right now. */
            503: components["responses"]["unavailable"];
        };
    };
    getStation: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Done. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "id": "stn_mjk3x7t5c92e04b8a1d63f7095",
                     *       "requesterId": "req_mjk3x4m8e03b79d1a5f26c8047",
                     *       "name": "Union Street monitor",
                     *       "sensor": "noise",
                     *       "unit": "dB(A)",
                     *       "location": {
                     *         "lat": 57.1446,
                     *         "lon": -2.1065
                     *       },
                     *       "nearMeters": 50,
                     *       "intervalSeconds": 3600,
                     *       "readingCount": 336,
                     *       "createdAt": "2030-05-20T12:00:00.000Z"
                     *     }
                     */
                    "application/json": components["schemas"]["Station"];
                };
            };
            /** @description `invalid_request`: The request is malformed. */
            400: components["responses"]["invalid_request"];
            /** @description `unauthorized`: A valid key is needed. */
            401: components["responses"]["unauthorized"];
            /** @description `forbidden`: This role may not do that. */
            403: components["responses"]["forbidden"];
            /** @description `not_found`: There is no such resource. */
            404: components["responses"]["not_found"];
            /** @description `rate_limited`: Too many requests. */
            429: components["responses"]["rate_limited"];
            /** @description `unavailable`: The service cannot do that right now. */
            503: components["responses"]["unavailable"];
        };
    };
    removeStation: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Done. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "id": "stn_mjk3x7t5c92e04b8a1d63f7095",
                     *       "requesterId": "req_mjk3x4m8e03b79d1a5f26c8047",
                     *       "name": "Union Street monitor",
                     *       "sensor": "noise",
                     *       "unit": "dB(A)",
                     *       "location": {
                     *         "lat": 57.1446,
                     *         "lon": -2.1065
                     *       },
                     *       "nearMeters": 50,
                     *       "intervalSeconds": 3600,
                     *       "readingCount": 336,
                     *       "createdAt": "2030-05-20T12:00:00.000Z"
                     *     }
                     */
                    "application/json": components["schemas"]["Station"];
                };
            };
            /** @description `invalid_request`: The request is malformed. */
            400: components["responses"]["invalid_request"];
            /** @description `unauthorized`: A valid key is needed. */
            401: components["responses"]["unauthorized"];
            /** @description `forbidden`: This role may not do that. */
            403: components["responses"]["forbidden"];
            /** @description `not_found`: There is no such resource. */
            404: components["responses"]["not_found"];
            /** @description `too_large`: The body is too large. */
            413: components["responses"]["too_large"];
            /** @description `unsupported_media_type`: The body is of a type that is not taken. */
            415: components["responses"]["unsupported_media_type"];
            /** @description `rate_limited`: Too many requests. */
            429: components["responses"]["rate_limited"];
            /** @description `unavailable`: The service cannot do that right now. */
            503: components["responses"]["unavailable"];
        };
    };
    changeStation: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: {
            content: {
                /**
                 * @example {
                 *       "nearMeters": 25
                 *     }
                 */
                "application/json": components["schemas"]["StationChangeInput"];
            };
        };
        responses: {
            /** @description Done. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "id": "stn_mjk3x7t5c92e04b8a1d63f7095",
                     *       "requesterId": "req_mjk3x4m8e03b79d1a5f26c8047",
                     *       "name": "Union Street monitor",
                     *       "sensor": "noise",
                     *       "unit": "dB(A)",
                     *       "location": {
                     *         "lat": 57.1446,
                     *         "lon": -2.1065
                     *       },
                     *       "nearMeters": 50,
                     *       "intervalSeconds": 3600,
                     *       "readingCount": 336,
                     *       "createdAt": "2030-05-20T12:00:00.000Z"
                     *     }
                     */
                    "application/json": components["schemas"]["Station"];
                };
            };
            /** @description `invalid_request`: The request is malformed. */
            400: components["responses"]["invalid_request"];
            /** @description `unauthorized`: A valid key is needed. */
            401: components["responses"]["unauthorized"];
            /** @description `forbidden`: This role may not do that. `suspended`: The participant is suspended. */
            403: components["responses"]["forbidden-suspended"];
            /** @description `not_found`: There is no such resource. */
            404: components["responses"]["not_found"];
            /** @description `too_large`: The body is too large. */
            413: components["responses"]["too_large"];
            /** @description `unsupported_media_type`: The body is of a type that is not taken. */
            415: components["responses"]["unsupported_media_type"];
            /** @description `rate_limited`: Too many requests. */
            429: components["responses"]["rate_limited"];
            /** @description `unavailable`: The service cannot do that right now. */
            503: components["responses"]["unavailable"];
        };
    };
    listStationReadings: {
        parameters: {
            query?: {
                /** @description Only readings at or after this time. */
                since?: string;
                /** @description Only readings before this time. */
                until?: string;
                /** @description The most items on a page. A page of large items has fewer: read on until `nextCursor` is null. */
                limit?: number;
                /** @description The `nextCursor` of the page before. */
                cursor?: string;
                /** @description `desc` lists the newest first. */
                order?: "asc" | "desc";
                /** @description `csv` streams the whole list. */
                format?: "json" | "csv";
                /** @description In CSV, adds the name beside each id of a person, round, task or schedule. */
                names?: "true" | "false";
                /** @description In CSV, gives times with the offset of this zone. */
                localTimes?: string;
                /** @description In CSV, `units` gives 12.5 under `amount` for 1250 under `amountCents`. */
                money?: "cents" | "units";
            };
            header?: never;
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Done. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "items": [
                     *         {
                     *           "time": "2030-05-20T12:00:00.000Z",
                     *           "value": 58.4
                     *         }
                     *       ],
                     *       "nextCursor": null
                     *     }
                     */
                    "application/json": {
                        items: components["schemas"]["StationReading"][];
                        nextCursor: string | null;
                    };
                    "text/csv": string;
                };
            };
            /** @description `invalid_request`: The request is malformed. */
            400: components["responses"]["invalid_request"];
            /** @description `unauthorized`: A valid key is needed. */
            401: components["responses"]["unauthorized"];
            /** @description `forbidden`: This role may not do that. */
            403: components["responses"]["forbidden"];
            /** @description `not_found`: There is no such resource. */
            404: components["responses"]["not_found"];
            /** @description `rate_limited`: Too many requests. */
            429: components["responses"]["rate_limited"];
            /** @description `unavailable`: The service cannot do that right now. */
            503: components["responses"]["unavailable"];
        };
    };
    uploadStationReadings: {
        parameters: {
            query?: {
                /** @description Stores nothing, and adds `understood` to the answer. */
                dryRun?: boolean;
                /** @description Removes the plan's readings in the same commit, if the file has an acceptable row. */
                replace?: boolean;
                /** @description The file of a zip archive or the sheet of a workbook, where several hold data. */
                entry?: string;
                /** @description `COLUMN:VALUE` takes only those rows. It may be given several times. */
                where?: string[];
                /** @description The column to read, where a file has several candidates. */
                valueColumn?: string;
                /** @description The column of times, where a file has several candidates. */
                timeColumn?: string;
                /** @description The zone of times with no offset. By default the round's. */
                timezone?: string;
                /** @description For dates that read in more than one way. */
                dateOrder?: "dmy" | "mdy" | "ymd";
                /** @description For values that read both ways, such as 1,200. */
                decimalMark?: "point" | "comma";
                /** @description Whether a time starts or ends the interval of its value. By default `start`, unless the file says that it ends it. */
                stamps?: "start" | "end";
                /** @description Converts values to the task's unit, where that is exact. */
                convertUnits?: boolean;
                /** @description For times counted from the start of a recording. */
                startsAt?: string;
                /** @description For a fixed sensor whose file has no position. */
                lat?: number;
                /** @description Goes with `lat`. */
                lon?: number;
            };
            header?: {
                /** @description Any text of your own. For 24 hours, a repeat with it has no further effect. */
                "Idempotency-Key"?: string;
            };
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                /**
                 * @example [
                 *       {
                 *         "time": "2030-05-21T22:00:05+01:00",
                 *         "value": 58.4,
                 *         "lat": 57.146,
                 *         "lon": -2.087
                 *       },
                 *       {
                 *         "time": "2030-05-21T22:01:05+01:00",
                 *         "value": 61.2,
                 *         "lat": 57.146,
                 *         "lon": -2.086
                 *       }
                 *     ]
                 */
                "application/json": components["schemas"]["ReadingsInput"];
                "text/csv": string;
                "text/tab-separated-values": string;
                "application/x-ndjson": string;
                "application/geo+json": string;
                "application/gpx+xml": string;
                "application/gzip": string;
                "application/zip": string;
                "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet": string;
                "multipart/form-data": {
                    /** Format: binary */
                    file?: string;
                };
            };
        };
        responses: {
            /** @description Done. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "accepted": 2,
                     *       "duplicates": 0,
                     *       "rejected": 0,
                     *       "skipped": 0,
                     *       "unusedColumns": [],
                     *       "problems": [],
                     *       "deliveredSeconds": 120
                     *     }
                     */
                    "application/json": components["schemas"]["UploadResult"];
                };
            };
            /** @description `invalid_request`: The request is malformed. */
            400: components["responses"]["invalid_request"];
            /** @description `unauthorized`: A valid key is needed. */
            401: components["responses"]["unauthorized"];
            /** @description `forbidden`: This role may not do that. `suspended`: The participant is suspended. */
            403: components["responses"]["forbidden-suspended"];
            /** @description `not_found`: There is no such resource. */
            404: components["responses"]["not_found"];
            /** @description `too_large`: The body is too large. */
            413: components["responses"]["too_large"];
            /** @description `unsupported_media_type`: The body is of a type that is not taken. */
            415: components["responses"]["unsupported_media_type"];
            /** @description `unreadable_file`: No row of the file can be understood. `parameter_needed`: The file is ambiguous. `limit_exceeded`: A stated limit would be passed. `idempotency_key_reused`: The idempotency key was used for something else. */
            422: components["responses"]["unreadable_file-parameter_needed-limit_exceeded-idempotency_key_reused"];
            /** @description `rate_limited`: Too many requests. */
            429: components["responses"]["rate_limited"];
            /** @description `unavailable`: The service cannot do that right now. */
            503: components["responses"]["unavailable"];
        };
    };
    removeStationReadings: {
        parameters: {
            query?: {
                /** @description Only readings at or after this time. */
                since?: string;
                /** @description Only readings before this time. */
                until?: string;
            };
            header?: never;
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Done. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "removed": 30,
                     *       "deliveredSeconds": 5400
                     *     }
                     */
                    "application/json": components["schemas"]["ReadingsRemoval"];
                };
            };
            /** @description `invalid_request`: The request is malformed. */
            400: components["responses"]["invalid_request"];
            /** @description `unauthorized`: A valid key is needed. */
            401: components["responses"]["unauthorized"];
            /** @description `forbidden`: This role may not do that. */
            403: components["responses"]["forbidden"];
            /** @description `not_found`: There is no such resource. */
            404: components["responses"]["not_found"];
            /** @description `too_large`: The body is too large. */
            413: components["responses"]["too_large"];
            /** @description `unsupported_media_type`: The body is of a type that is not taken. */
            415: components["responses"]["unsupported_media_type"];
            /** @description `rate_limited`: Too many requests. */
            429: components["responses"]["rate_limited"];
            /** @description `unavailable`: The service cannot do that right now. */
            503: components["responses"]["unavailable"];
        };
    };
    listInstruments: {
        parameters: {
            query?: {
                sensor?: string;
                /** @description For an operator: one requester's. */
                requesterId?: string;
                /** @description The most items on a page. A page of large items has fewer: read on until `nextCursor` is null. */
                limit?: number;
                /** @description The `nextCursor` of the page before. */
                cursor?: string;
                /** @description `desc` lists the newest first. */
                order?: "asc" | "desc";
                /** @description `csv` streams the whole list. */
                format?: "json" | "csv";
                /** @description In CSV, adds the name beside each id of a person, round, task or schedule. */
                names?: "true" | "false";
                /** @description In CSV, gives times with the offset of this zone. */
                localTimes?: string;
                /** @description In CSV, `units` gives 12.5 under `amount` for 1250 under `amountCents`. */
                money?: "cents" | "units";
            };
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Done. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "items": [
                     *         {
                     *           "id": "ins_5be1c07d92a4e6f3b8d10c47",
                     *           "requesterId": "req_mjk3x4m8e03b79d1a5f26c8047",
                     *           "sensor": "pm25",
                     *           "unit": "µg/m³",
                     *           "deviceId": "dev_mjk3x7t5c92e04b8a1d63f7095",
                     *           "model": "SDS011",
                     *           "hourCount": 702,
                     *           "deliveredShare": 0.97,
                     *           "comparison": {
                     *             "hourCount": 330,
                     *             "slope": 0.8,
                     *             "intercept": -1.5,
                     *             "r2": 0.8,
                     *             "rmse": 3.4,
                     *             "correctedRmse": 1.3
                     *           },
                     *           "correction": {
                     *             "gain": 1.02,
                     *             "offset": 3.1,
                     *             "source": "station"
                     *           },
                     *           "uncorrectedReason": null,
                     *           "anchored": true
                     *         }
                     *       ],
                     *       "nextCursor": null
                     *     }
                     */
                    "application/json": {
                        items: components["schemas"]["Instrument"][];
                        nextCursor: string | null;
                    };
                    "text/csv": string;
                };
            };
            /** @description `invalid_request`: The request is malformed. */
            400: components["responses"]["invalid_request"];
            /** @description `unauthorized`: A valid key is needed. */
            401: components["responses"]["unauthorized"];
            /** @description `forbidden`: This role may not do that. */
            403: components["responses"]["forbidden"];
            /** @description `limit_exceeded`: A stated limit would be passed. */
            422: components["responses"]["limit_exceeded"];
            /** @description `rate_limited`: Too many requests. */
            429: components["responses"]["rate_limited"];
            /** @description `unavailable`: The service cannot do that right now. */
            503: components["responses"]["unavailable"];
        };
    };
    getInstrument: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Done. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "id": "ins_5be1c07d92a4e6f3b8d10c47",
                     *       "requesterId": "req_mjk3x4m8e03b79d1a5f26c8047",
                     *       "sensor": "pm25",
                     *       "unit": "µg/m³",
                     *       "deviceId": "dev_mjk3x7t5c92e04b8a1d63f7095",
                     *       "model": "SDS011",
                     *       "hourCount": 702,
                     *       "deliveredShare": 0.97,
                     *       "comparison": {
                     *         "hourCount": 330,
                     *         "slope": 0.8,
                     *         "intercept": -1.5,
                     *         "r2": 0.8,
                     *         "rmse": 3.4,
                     *         "correctedRmse": 1.3
                     *       },
                     *       "correction": {
                     *         "gain": 1.02,
                     *         "offset": 3.1,
                     *         "source": "station"
                     *       },
                     *       "uncorrectedReason": null,
                     *       "anchored": true
                     *     }
                     */
                    "application/json": components["schemas"]["Instrument"];
                };
            };
            /** @description `invalid_request`: The request is malformed. */
            400: components["responses"]["invalid_request"];
            /** @description `unauthorized`: A valid key is needed. */
            401: components["responses"]["unauthorized"];
            /** @description `forbidden`: This role may not do that. */
            403: components["responses"]["forbidden"];
            /** @description `not_found`: There is no such resource. */
            404: components["responses"]["not_found"];
            /** @description `rate_limited`: Too many requests. */
            429: components["responses"]["rate_limited"];
            /** @description `unavailable`: The service cannot do that right now. */
            503: components["responses"]["unavailable"];
        };
    };
    getInstrumentScatter: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Done. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "points": [
                     *         {
                     *           "startsAt": "2030-05-20T12:00:00.000Z",
                     *           "station": 9.1,
                     *           "raw": 5.8,
                     *           "corrected": 9
                     *         }
                     *       ]
                     *     }
                     */
                    "application/json": components["schemas"]["InstrumentScatter"];
                };
            };
            /** @description `invalid_request`: The request is malformed. */
            400: components["responses"]["invalid_request"];
            /** @description `unauthorized`: A valid key is needed. */
            401: components["responses"]["unauthorized"];
            /** @description `forbidden`: This role may not do that. */
            403: components["responses"]["forbidden"];
            /** @description `not_found`: There is no such resource. */
            404: components["responses"]["not_found"];
            /** @description `rate_limited`: Too many requests. */
            429: components["responses"]["rate_limited"];
            /** @description `unavailable`: The service cannot do that right now. */
            503: components["responses"]["unavailable"];
        };
    };
    calibrate: {
        parameters: {
            query?: never;
            header?: {
                /** @description Any text of your own. For 24 hours, a repeat with it has no further effect. */
                "Idempotency-Key"?: string;
            };
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                /**
                 * @example {
                 *       "sensor": "noise"
                 *     }
                 */
                "application/json": components["schemas"]["NewCalibrationInput"];
            };
        };
        responses: {
            /** @description Done. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "instrumentCount": 120,
                     *       "correctedCount": 118,
                     *       "anchoredCount": 118
                     *     }
                     */
                    "application/json": components["schemas"]["Calibration"];
                };
            };
            /** @description `invalid_request`: The request is malformed. */
            400: components["responses"]["invalid_request"];
            /** @description `unauthorized`: A valid key is needed. */
            401: components["responses"]["unauthorized"];
            /** @description `forbidden`: This role may not do that. `suspended`: The participant is suspended. */
            403: components["responses"]["forbidden-suspended"];
            /** @description `not_found`: There is no such resource. */
            404: components["responses"]["not_found"];
            /** @description `too_large`: The body is too large. */
            413: components["responses"]["too_large"];
            /** @description `unsupported_media_type`: The body is of a type that is not taken. */
            415: components["responses"]["unsupported_media_type"];
            /** @description `limit_exceeded`: A stated limit would be passed. `idempotency_key_reused`: The idempotency key was used for something else. */
            422: components["responses"]["limit_exceeded-idempotency_key_reused"];
            /** @description `rate_limited`: Too many requests. */
            429: components["responses"]["rate_limited"];
            /** @description `unavailable`: The service cannot do that right now. */
            503: components["responses"]["unavailable"];
        };
    };
    setCorrection: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: {
            content: {
                /**
                 * @example {
                 *       "gain": 1,
                 *       "offset": -2.5
                 *     }
                 */
                "application/json": components["schemas"]["ManualCorrectionInput"];
            };
        };
        responses: {
            /** @description Done. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "id": "ins_5be1c07d92a4e6f3b8d10c47",
                     *       "requesterId": "req_mjk3x4m8e03b79d1a5f26c8047",
                     *       "sensor": "pm25",
                     *       "unit": "µg/m³",
                     *       "deviceId": "dev_mjk3x7t5c92e04b8a1d63f7095",
                     *       "model": "SDS011",
                     *       "hourCount": 702,
                     *       "deliveredShare": 0.97,
                     *       "comparison": {
                     *         "hourCount": 330,
                     *         "slope": 0.8,
                     *         "intercept": -1.5,
                     *         "r2": 0.8,
                     *         "rmse": 3.4,
                     *         "correctedRmse": 1.3
                     *       },
                     *       "correction": {
                     *         "gain": 1.02,
                     *         "offset": 3.1,
                     *         "source": "station"
                     *       },
                     *       "uncorrectedReason": null,
                     *       "anchored": true
                     *     }
                     */
                    "application/json": components["schemas"]["Instrument"];
                };
            };
            /** @description `invalid_request`: The request is malformed. */
            400: components["responses"]["invalid_request"];
            /** @description `unauthorized`: A valid key is needed. */
            401: components["responses"]["unauthorized"];
            /** @description `forbidden`: This role may not do that. `suspended`: The participant is suspended. */
            403: components["responses"]["forbidden-suspended"];
            /** @description `not_found`: There is no such resource. */
            404: components["responses"]["not_found"];
            /** @description `too_large`: The body is too large. */
            413: components["responses"]["too_large"];
            /** @description `unsupported_media_type`: The body is of a type that is not taken. */
            415: components["responses"]["unsupported_media_type"];
            /** @description `unusable_request`: The request is well-formed but cannot be used. */
            422: components["responses"]["unusable_request"];
            /** @description `rate_limited`: Too many requests. */
            429: components["responses"]["rate_limited"];
            /** @description `unavailable`: The service cannot do that right now. */
            503: components["responses"]["unavailable"];
        };
    };
    removeCorrection: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Done. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "id": "ins_5be1c07d92a4e6f3b8d10c47",
                     *       "requesterId": "req_mjk3x4m8e03b79d1a5f26c8047",
                     *       "sensor": "pm25",
                     *       "unit": "µg/m³",
                     *       "deviceId": "dev_mjk3x7t5c92e04b8a1d63f7095",
                     *       "model": "SDS011",
                     *       "hourCount": 702,
                     *       "deliveredShare": 0.97,
                     *       "comparison": {
                     *         "hourCount": 330,
                     *         "slope": 0.8,
                     *         "intercept": -1.5,
                     *         "r2": 0.8,
                     *         "rmse": 3.4,
                     *         "correctedRmse": 1.3
                     *       },
                     *       "correction": {
                     *         "gain": 1.02,
                     *         "offset": 3.1,
                     *         "source": "station"
                     *       },
                     *       "uncorrectedReason": null,
                     *       "anchored": true
                     *     }
                     */
                    "application/json": components["schemas"]["Instrument"];
                };
            };
            /** @description `invalid_request`: The request is malformed. */
            400: components["responses"]["invalid_request"];
            /** @description `unauthorized`: A valid key is needed. */
            401: components["responses"]["unauthorized"];
            /** @description `forbidden`: This role may not do that. */
            403: components["responses"]["forbidden"];
            /** @description `not_found`: There is no such resource. */
            404: components["responses"]["not_found"];
            /** @description `too_large`: The body is too large. */
            413: components["responses"]["too_large"];
            /** @description `unsupported_media_type`: The body is of a type that is not taken. */
            415: components["responses"]["unsupported_media_type"];
            /** @description `rate_limited`: Too many requests. */
            429: components["responses"]["rate_limited"];
            /** @description `unavailable`: The service cannot do that right now. */
            503: components["responses"]["unavailable"];
        };
    };
    getStationResults: {
        parameters: {
            query: {
                /** @description Takes the hours that start at or after this. */
                since: string;
                /** @description Takes the hours that start before this. */
                until: string;
                /** @description In local time. A week starts on Monday. */
                period?: "hour" | "day" | "week" | "month" | "all";
                /** @description The hours at which day, evening and night begin. By default `7,19,23`. */
                dayParts?: string;
                /** @description By default UTC. */
                timezone?: string;
            };
            header?: never;
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Done. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "items": [
                     *         {
                     *           "startsAt": "2030-05-20T12:00:00.000Z",
                     *           "count": 24,
                     *           "mean": 8.7,
                     *           "hourCount": 24
                     *         }
                     *       ],
                     *       "unit": "µg/m³",
                     *       "timezone": "Europe/London",
                     *       "averaging": "arithmetic"
                     *     }
                     */
                    "application/json": components["schemas"]["StationResults"];
                };
            };
            /** @description `invalid_request`: The request is malformed. */
            400: components["responses"]["invalid_request"];
            /** @description `unauthorized`: A valid key is needed. */
            401: components["responses"]["unauthorized"];
            /** @description `forbidden`: This role may not do that. */
            403: components["responses"]["forbidden"];
            /** @description `not_found`: There is no such resource. */
            404: components["responses"]["not_found"];
            /** @description `limit_exceeded`: A stated limit would be passed. */
            422: components["responses"]["limit_exceeded"];
            /** @description `rate_limited`: Too many requests. */
            429: components["responses"]["rate_limited"];
            /** @description `unavailable`: The service cannot do that right now. */
            503: components["responses"]["unavailable"];
        };
    };
    startNewPhone: {
        parameters: {
            query?: never;
            header?: {
                /** @description Any text of your own. For 24 hours, a repeat with it has no further effect. */
                "Idempotency-Key"?: string;
            };
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Done. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "started": true
                     *     }
                     */
                    "application/json": components["schemas"]["NewPhone"];
                };
            };
            /** @description `invalid_request`: The request is malformed. */
            400: components["responses"]["invalid_request"];
            /** @description `unauthorized`: A valid key is needed. */
            401: components["responses"]["unauthorized"];
            /** @description `forbidden`: This role may not do that. `suspended`: The participant is suspended. */
            403: components["responses"]["forbidden-suspended"];
            /** @description `not_found`: There is no such resource. */
            404: components["responses"]["not_found"];
            /** @description `wrong_state`: The resource is in the wrong state. */
            409: components["responses"]["wrong_state"];
            /** @description `too_large`: The body is too large. */
            413: components["responses"]["too_large"];
            /** @description `unsupported_media_type`: The body is of a type that is not taken. */
            415: components["responses"]["unsupported_media_type"];
            /** @description `idempotency_key_reused`: The idempotency key was used for something else. */
            422: components["responses"]["idempotency_key_reused"];
            /** @description `rate_limited`: Too many requests. */
            429: components["responses"]["rate_limited"];
            /** @description `unavailable`: The service cannot do that right now. */
            503: components["responses"]["unavailable"];
        };
    };
    getResults: {
        parameters: {
            query?: {
                /** @description `raw` applies no correction, leaves no faulty stretch out, and gives no interval. */
                values?: "corrected" | "raw";
                /** @description The length of a step of the series. By default it suits the sensing window. */
                bucketSeconds?: number;
                /** @description The side of a cell of the grid. By default it suits the task's area. */
                cellMeters?: number;
            };
            header?: never;
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Done. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "taskId": "tsk_mjk3xb7e9a20d35f6c41b8e702",
                     *       "unit": "dB(A)",
                     *       "averaging": "energy",
                     *       "count": 360,
                     *       "mean": 61.2,
                     *       "min": 48.5,
                     *       "max": 74.1,
                     *       "planCount": 2,
                     *       "timeWeightedMean": 61.2,
                     *       "median": 57.9,
                     *       "p95": 67.3,
                     *       "coverage": {
                     *         "time": 0.375,
                     *         "area": 0.04
                     *       },
                     *       "bucketSeconds": 28800,
                     *       "series": [
                     *         {
                     *           "startsAt": "2030-05-20T12:00:00.000Z",
                     *           "count": 360,
                     *           "mean": 61.2,
                     *           "min": 48.5,
                     *           "max": 74.1,
                     *           "planCount": 2
                     *         }
                     *       ],
                     *       "cellMeters": 100,
                     *       "cells": {
                     *         "type": "FeatureCollection",
                     *         "features": [
                     *           {
                     *             "type": "Feature",
                     *             "geometry": {
                     *               "type": "Polygon",
                     *               "coordinates": [
                     *                 [
                     *                   [
                     *                     -2.0879,
                     *                     57.1456
                     *                   ],
                     *                   [
                     *                     -2.0862,
                     *                     57.1456
                     *                   ],
                     *                   [
                     *                     -2.0862,
                     *                     57.1465
                     *                   ],
                     *                   [
                     *                     -2.0879,
                     *                     57.1465
                     *                   ],
                     *                   [
                     *                     -2.0879,
                     *                     57.1456
                     *                   ]
                     *                 ]
                     *               ]
                     *             },
                     *             "properties": {
                     *               "count": 360,
                     *               "mean": 61.2,
                     *               "min": 48.5,
                     *               "max": 74.1,
                     *               "planCount": 2
                     *             }
                     *           }
                     *         ]
                     *       }
                     *     }
                     */
                    "application/json": components["schemas"]["Results"];
                };
            };
            /** @description `invalid_request`: The request is malformed. */
            400: components["responses"]["invalid_request"];
            /** @description `unauthorized`: A valid key is needed. */
            401: components["responses"]["unauthorized"];
            /** @description `forbidden`: This role may not do that. */
            403: components["responses"]["forbidden"];
            /** @description `not_found`: There is no such resource. */
            404: components["responses"]["not_found"];
            /** @description `limit_exceeded`: A stated limit would be passed. */
            422: components["responses"]["limit_exceeded"];
            /** @description `rate_limited`: Too many requests. */
            429: components["responses"]["rate_limited"];
            /** @description `unavailable`: The service cannot do that right now. */
            503: components["responses"]["unavailable"];
        };
    };
    listTaskReadings: {
        parameters: {
            query?: {
                /** @description Only readings at or after this time. */
                since?: string;
                /** @description Only readings before this time. */
                until?: string;
                /** @description The most items on a page. A page of large items has fewer: read on until `nextCursor` is null. */
                limit?: number;
                /** @description The `nextCursor` of the page before. */
                cursor?: string;
                /** @description By plan, then by time. */
                order?: "asc" | "desc";
                /** @description `csv` and `geojson` stream the whole list. */
                format?: "json" | "csv" | "geojson";
                /** @description In CSV, adds the name beside each id of a person, round, task or schedule. */
                names?: "true" | "false";
                /** @description In CSV, gives times with the offset of this zone. */
                localTimes?: string;
                /** @description In CSV, `units` gives 12.5 under `amount` for 1250 under `amountCents`. */
                money?: "cents" | "units";
            };
            header?: never;
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Done. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "items": [
                     *         {
                     *           "time": "2030-05-20T12:00:00.000Z",
                     *           "value": 58.4,
                     *           "lat": 57.146,
                     *           "lon": -2.087,
                     *           "unit": "dB(A)",
                     *           "planId": "pln_mjk3y01p1d6f42a7b85c03e9f4",
                     *           "workerId": "wrk_mjk3x6q2b84d10c7e9a35f6128"
                     *         }
                     *       ],
                     *       "nextCursor": null
                     *     }
                     */
                    "application/json": {
                        items: components["schemas"]["StoredReading"][];
                        nextCursor: string | null;
                    };
                    "text/csv": string;
                    "application/geo+json": string;
                };
            };
            /** @description `invalid_request`: The request is malformed. */
            400: components["responses"]["invalid_request"];
            /** @description `unauthorized`: A valid key is needed. */
            401: components["responses"]["unauthorized"];
            /** @description `forbidden`: This role may not do that. */
            403: components["responses"]["forbidden"];
            /** @description `not_found`: There is no such resource. */
            404: components["responses"]["not_found"];
            /** @description `rate_limited`: Too many requests. */
            429: components["responses"]["rate_limited"];
            /** @description `unavailable`: The service cannot do that right now. */
            503: components["responses"]["unavailable"];
        };
    };
    listResults: {
        parameters: {
            query: {
                sensor: string;
                /** @description Takes the hours that start at or after this. */
                since: string;
                /** @description Takes the hours that start before this. */
                until: string;
                /** @description Needed where the tasks have several. `none` takes those that name none. */
                unit?: string;
                /** @description A task that does not repeat is a series of its own. */
                by?: "all" | "series" | "cell" | "instrument";
                /** @description In local time. A week starts on Monday. */
                period?: "hour" | "day" | "week" | "month" | "all";
                /** @description By default the rounds' own, or else UTC. */
                timezone?: string;
                /** @description Of the H3 cells. Their edges at 8, 9 and 10 are about 530, 200 and 75 m. */
                resolution?: number;
                seriesId?: string;
                scheduleId?: string;
                campaignId?: string;
                /** @description `west,south,east,north`. It tests the centres of the cells at resolution 10. */
                bbox?: string;
                /** @description Adds `daysAbove` and `validDays`. */
                threshold?: number;
                /** @description `raw` applies no correction, leaves no faulty stretch out, and gives no interval. */
                values?: "corrected" | "raw";
                /** @description The hours at which day, evening and night begin. By default `7,19,23`. */
                dayParts?: string;
                /** @description The most items on a page. A page of large items has fewer: read on until `nextCursor` is null. */
                limit?: number;
                /** @description The `nextCursor` of the page before. */
                cursor?: string;
                order?: "asc" | "desc";
                /** @description `csv` and `geojson` hold the whole list. */
                format?: "json" | "csv" | "geojson";
                /** @description In CSV, adds the name beside each id of a person, round, task or schedule. */
                names?: "true" | "false";
                /** @description In CSV, gives times with the offset of this zone. */
                localTimes?: string;
                /** @description In CSV, `units` gives 12.5 under `amount` for 1250 under `amountCents`. */
                money?: "cents" | "units";
            };
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Done. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "items": [
                     *         {
                     *           "seriesId": "tsk_mjk3xb7e9a20d35f6c41b8e702",
                     *           "title": "Harbour noise",
                     *           "count": 20160,
                     *           "mean": 61.8,
                     *           "min": 38.2,
                     *           "max": 88.4,
                     *           "hourCount": 331,
                     *           "contributorCount": 41,
                     *           "lday": 63.9,
                     *           "levening": 60.2,
                     *           "lnight": 54.6,
                     *           "lden": 64.3
                     *         }
                     *       ],
                     *       "nextCursor": null,
                     *       "unit": "dB(A)",
                     *       "timezone": "Europe/London",
                     *       "averaging": "energy",
                     *       "anonymised": false
                     *     }
                     */
                    "application/json": components["schemas"]["CampaignResults"];
                    "text/csv": string;
                    "application/geo+json": string;
                };
            };
            /** @description `invalid_request`: The request is malformed. */
            400: components["responses"]["invalid_request"];
            /** @description `unauthorized`: A valid key is needed. */
            401: components["responses"]["unauthorized"];
            /** @description `forbidden`: This role may not do that. */
            403: components["responses"]["forbidden"];
            /** @description `parameter_needed`: The file is ambiguous. `limit_exceeded`: A stated limit would be passed. */
            422: components["responses"]["parameter_needed-limit_exceeded"];
            /** @description `rate_limited`: Too many requests. */
            429: components["responses"]["rate_limited"];
            /** @description `unavailable`: The service cannot do that right now. */
            503: components["responses"]["unavailable"];
        };
    };
    listPublications: {
        parameters: {
            query?: {
                /** @description The most items on a page. A page of large items has fewer: read on until `nextCursor` is null. */
                limit?: number;
                /** @description The `nextCursor` of the page before. */
                cursor?: string;
                /** @description `desc` lists the newest first. */
                order?: "asc" | "desc";
                /** @description `csv` streams the whole list. */
                format?: "json" | "csv";
                /** @description In CSV, adds the name beside each id of a person, round, task or schedule. */
                names?: "true" | "false";
                /** @description In CSV, gives times with the offset of this zone. */
                localTimes?: string;
                /** @description In CSV, `units` gives 12.5 under `amount` for 1250 under `amountCents`. */
                money?: "cents" | "units";
            };
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Done. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "items": [
                     *         {
                     *           "title": "Noise in the harbour",
                     *           "licence": "CC BY 4.0",
                     *           "credit": "City noise office",
                     *           "minContributors": 3,
                     *           "query": {
                     *             "sensor": "noise",
                     *             "since": "2030-05-01T00:00:00Z",
                     *             "by": "cell",
                     *             "period": "all",
                     *             "resolution": 9
                     *           },
                     *           "id": "pub_mjk3xq2c7e1b40d95a3f68c2b7",
                     *           "description": null,
                     *           "opensOn": null,
                     *           "createdAt": "2030-05-22T09:00:00.000Z",
                     *           "editions": [
                     *             {
                     *               "number": 1,
                     *               "reason": "published",
                     *               "createdAt": "2030-05-22T09:00:00.000Z"
                     *             }
                     *           ],
                     *           "ownerId": "req_mjk3x4m8e03b79d1a5f26c8047",
                     *           "outOfDate": false,
                     *           "problem": null,
                     *           "url": "https://sense.example.org/open/pub_mjk3xq2c7e1b40d95a3f68c2b7"
                     *         }
                     *       ],
                     *       "nextCursor": null
                     *     }
                     */
                    "application/json": {
                        items: components["schemas"]["Publication"][];
                        nextCursor: string | null;
                    };
                    "text/csv": string;
                };
            };
            /** @description `invalid_request`: The request is malformed. */
            400: components["responses"]["invalid_request"];
            /** @description `unauthorized`: A valid key is needed. */
            401: components["responses"]["unauthorized"];
            /** @description `forbidden`: This role may not do that. */
            403: components["responses"]["forbidden"];
            /** @description `rate_limited`: Too many requests. */
            429: components["responses"]["rate_limited"];
            /** @description `unavailable`: The service cannot do that right now. */
            503: components["responses"]["unavailable"];
        };
    };
    createPublication: {
        parameters: {
            query?: never;
            header?: {
                /** @description Any text of your own. For 24 hours, a repeat with it has no further effect. */
                "Idempotency-Key"?: string;
            };
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                /**
                 * @example {
                 *       "title": "Noise in the harbour",
                 *       "licence": "CC BY 4.0",
                 *       "credit": "City noise office",
                 *       "minContributors": 3,
                 *       "query": {
                 *         "sensor": "noise",
                 *         "since": "2030-05-01T00:00:00Z",
                 *         "by": "cell",
                 *         "period": "all",
                 *         "resolution": 9
                 *       }
                 *     }
                 */
                "application/json": components["schemas"]["NewPublicationInput"];
            };
        };
        responses: {
            /** @description Created. */
            201: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "title": "Noise in the harbour",
                     *       "licence": "CC BY 4.0",
                     *       "credit": "City noise office",
                     *       "minContributors": 3,
                     *       "query": {
                     *         "sensor": "noise",
                     *         "since": "2030-05-01T00:00:00Z",
                     *         "by": "cell",
                     *         "period": "all",
                     *         "resolution": 9
                     *       },
                     *       "id": "pub_mjk3xq2c7e1b40d95a3f68c2b7",
                     *       "description": null,
                     *       "opensOn": null,
                     *       "createdAt": "2030-05-22T09:00:00.000Z",
                     *       "editions": [
                     *         {
                     *           "number": 1,
                     *           "reason": "published",
                     *           "createdAt": "2030-05-22T09:00:00.000Z"
                     *         }
                     *       ],
                     *       "ownerId": "req_mjk3x4m8e03b79d1a5f26c8047",
                     *       "outOfDate": false,
                     *       "problem": null,
                     *       "url": "https://sense.example.org/open/pub_mjk3xq2c7e1b40d95a3f68c2b7"
                     *     }
                     */
                    "application/json": components["schemas"]["Publication"];
                };
            };
            /** @description `invalid_request`: The request is malformed. */
            400: components["responses"]["invalid_request"];
            /** @description `unauthorized`: A valid key is needed. */
            401: components["responses"]["unauthorized"];
            /** @description `forbidden`: This role may not do that. `suspended`: The participant is suspended. */
            403: components["responses"]["forbidden-suspended"];
            /** @description `too_large`: The body is too large. */
            413: components["responses"]["too_large"];
            /** @description `unsupported_media_type`: The body is of a type that is not taken. */
            415: components["responses"]["unsupported_media_type"];
            /** @description `parameter_needed`: The file is ambiguous. `unusable_request`: The request is well-formed but cannot be used. `limit_exceeded`: A stated limit would be passed. `idempotency_key_reused`: The idempotency key was used for something else. */
            422: components["responses"]["parameter_needed-unusable_request-limit_exceeded-idempotency_key_reused"];
            /** @description `rate_limited`: Too many requests. */
            429: components["responses"]["rate_limited"];
            /** @description `unavailable`: The service cannot do that right now. */
            503: components["responses"]["unavailable"];
        };
    };
    previewPublication: {
        parameters: {
            query?: {
                /** @description `geojson` gives instead the very file that readers would get. */
                format?: "json" | "geojson";
            };
            header?: {
                /** @description Any text of your own. For 24 hours, a repeat with it has no further effect. */
                "Idempotency-Key"?: string;
            };
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                /**
                 * @example {
                 *       "query": {
                 *         "sensor": "noise",
                 *         "since": "2030-05-01T00:00:00Z",
                 *         "by": "cell",
                 *         "period": "all",
                 *         "resolution": 9
                 *       },
                 *       "minContributors": 3
                 *     }
                 */
                "application/json": components["schemas"]["PublicationPreviewRequestInput"];
            };
        };
        responses: {
            /** @description Done. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "period": "day",
                     *       "resolution": 9,
                     *       "itemCount": 12,
                     *       "withheldCount": 1,
                     *       "partlyWithheldCount": 0,
                     *       "shownShare": 0.9,
                     *       "passes": false,
                     *       "timezone": "Europe/London",
                     *       "withheld": [
                     *         {
                     *           "cell": "8919761c2d3ffff",
                     *           "startsAt": "2030-05-22T09:00:00.000Z",
                     *           "parts": null
                     *         }
                     *       ],
                     *       "alternatives": [
                     *         {
                     *           "period": "week",
                     *           "resolution": 9,
                     *           "itemCount": 2,
                     *           "withheldCount": 0,
                     *           "partlyWithheldCount": 0,
                     *           "shownShare": 1,
                     *           "passes": true
                     *         }
                     *       ]
                     *     }
                     */
                    "application/json": components["schemas"]["PublicationPreview"];
                    "application/geo+json": string;
                };
            };
            /** @description `invalid_request`: The request is malformed. */
            400: components["responses"]["invalid_request"];
            /** @description `unauthorized`: A valid key is needed. */
            401: components["responses"]["unauthorized"];
            /** @description `forbidden`: This role may not do that. `suspended`: The participant is suspended. */
            403: components["responses"]["forbidden-suspended"];
            /** @description `too_large`: The body is too large. */
            413: components["responses"]["too_large"];
            /** @description `unsupported_media_type`: The body is of a type that is not taken. */
            415: components["responses"]["unsupported_media_type"];
            /** @description `parameter_needed`: The file is ambiguous. `unusable_request`: The request is well-formed but cannot be used. `limit_exceeded`: A stated limit would be passed. `idempotency_key_reused`: The idempotency key was used for something else. */
            422: components["responses"]["parameter_needed-unusable_request-limit_exceeded-idempotency_key_reused"];
            /** @description `rate_limited`: Too many requests. */
            429: components["responses"]["rate_limited"];
            /** @description `unavailable`: The service cannot do that right now. */
            503: components["responses"]["unavailable"];
        };
    };
    publishAnew: {
        parameters: {
            query?: never;
            header?: {
                /** @description Any text of your own. For 24 hours, a repeat with it has no further effect. */
                "Idempotency-Key"?: string;
            };
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Created. */
            201: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "title": "Noise in the harbour",
                     *       "licence": "CC BY 4.0",
                     *       "credit": "City noise office",
                     *       "minContributors": 3,
                     *       "query": {
                     *         "sensor": "noise",
                     *         "since": "2030-05-01T00:00:00Z",
                     *         "by": "cell",
                     *         "period": "all",
                     *         "resolution": 9
                     *       },
                     *       "id": "pub_mjk3xq2c7e1b40d95a3f68c2b7",
                     *       "description": null,
                     *       "opensOn": null,
                     *       "createdAt": "2030-05-22T09:00:00.000Z",
                     *       "editions": [
                     *         {
                     *           "number": 1,
                     *           "reason": "published",
                     *           "createdAt": "2030-05-22T09:00:00.000Z"
                     *         }
                     *       ],
                     *       "ownerId": "req_mjk3x4m8e03b79d1a5f26c8047",
                     *       "outOfDate": false,
                     *       "problem": null,
                     *       "url": "https://sense.example.org/open/pub_mjk3xq2c7e1b40d95a3f68c2b7"
                     *     }
                     */
                    "application/json": components["schemas"]["Publication"];
                };
            };
            /** @description `invalid_request`: The request is malformed. */
            400: components["responses"]["invalid_request"];
            /** @description `unauthorized`: A valid key is needed. */
            401: components["responses"]["unauthorized"];
            /** @description `forbidden`: This role may not do that. `suspended`: The participant is suspended. */
            403: components["responses"]["forbidden-suspended"];
            /** @description `not_found`: There is no such resource. */
            404: components["responses"]["not_found"];
            /** @description `wrong_state`: The resource is in the wrong state. */
            409: components["responses"]["wrong_state"];
            /** @description `too_large`: The body is too large. */
            413: components["responses"]["too_large"];
            /** @description `unsupported_media_type`: The body is of a type that is not taken. */
            415: components["responses"]["unsupported_media_type"];
            /** @description `limit_exceeded`: A stated limit would be passed. `idempotency_key_reused`: The idempotency key was used for something else. */
            422: components["responses"]["limit_exceeded-idempotency_key_reused"];
            /** @description `rate_limited`: Too many requests. */
            429: components["responses"]["rate_limited"];
            /** @description `unavailable`: The service cannot do that right now. */
            503: components["responses"]["unavailable"];
        };
    };
    getPublication: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Done. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "title": "Noise in the harbour",
                     *       "licence": "CC BY 4.0",
                     *       "credit": "City noise office",
                     *       "minContributors": 3,
                     *       "query": {
                     *         "sensor": "noise",
                     *         "since": "2030-05-01T00:00:00Z",
                     *         "by": "cell",
                     *         "period": "all",
                     *         "resolution": 9
                     *       },
                     *       "id": "pub_mjk3xq2c7e1b40d95a3f68c2b7",
                     *       "description": null,
                     *       "opensOn": null,
                     *       "createdAt": "2030-05-22T09:00:00.000Z",
                     *       "editions": [
                     *         {
                     *           "number": 1,
                     *           "reason": "published",
                     *           "createdAt": "2030-05-22T09:00:00.000Z"
                     *         }
                     *       ],
                     *       "ownerId": "req_mjk3x4m8e03b79d1a5f26c8047",
                     *       "outOfDate": false,
                     *       "problem": null,
                     *       "url": "https://sense.example.org/open/pub_mjk3xq2c7e1b40d95a3f68c2b7"
                     *     }
                     */
                    "application/json": components["schemas"]["Publication"];
                };
            };
            /** @description `invalid_request`: The request is malformed. */
            400: components["responses"]["invalid_request"];
            /** @description `unauthorized`: A valid key is needed. */
            401: components["responses"]["unauthorized"];
            /** @description `forbidden`: This role may not do that. */
            403: components["responses"]["forbidden"];
            /** @description `not_found`: There is no such resource. */
            404: components["responses"]["not_found"];
            /** @description `rate_limited`: Too many requests. */
            429: components["responses"]["rate_limited"];
            /** @description `unavailable`: The service cannot do that right now. */
            503: components["responses"]["unavailable"];
        };
    };
    deletePublication: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Done. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "title": "Noise in the harbour",
                     *       "licence": "CC BY 4.0",
                     *       "credit": "City noise office",
                     *       "minContributors": 3,
                     *       "query": {
                     *         "sensor": "noise",
                     *         "since": "2030-05-01T00:00:00Z",
                     *         "by": "cell",
                     *         "period": "all",
                     *         "resolution": 9
                     *       },
                     *       "id": "pub_mjk3xq2c7e1b40d95a3f68c2b7",
                     *       "description": null,
                     *       "opensOn": null,
                     *       "createdAt": "2030-05-22T09:00:00.000Z",
                     *       "editions": [
                     *         {
                     *           "number": 1,
                     *           "reason": "published",
                     *           "createdAt": "2030-05-22T09:00:00.000Z"
                     *         }
                     *       ],
                     *       "ownerId": "req_mjk3x4m8e03b79d1a5f26c8047",
                     *       "outOfDate": false,
                     *       "problem": null,
                     *       "url": "https://sense.example.org/open/pub_mjk3xq2c7e1b40d95a3f68c2b7"
                     *     }
                     */
                    "application/json": components["schemas"]["Publication"];
                };
            };
            /** @description `invalid_request`: The request is malformed. */
            400: components["responses"]["invalid_request"];
            /** @description `unauthorized`: A valid key is needed. */
            401: components["responses"]["unauthorized"];
            /** @description `forbidden`: This role may not do that. */
            403: components["responses"]["forbidden"];
            /** @description `not_found`: There is no such resource. */
            404: components["responses"]["not_found"];
            /** @description `too_large`: The body is too large. */
            413: components["responses"]["too_large"];
            /** @description `unsupported_media_type`: The body is of a type that is not taken. */
            415: components["responses"]["unsupported_media_type"];
            /** @description `rate_limited`: Too many requests. */
            429: components["responses"]["rate_limited"];
            /** @description `unavailable`: The service cannot do that right now. */
            503: components["responses"]["unavailable"];
        };
    };
    getOpenResults: {
        parameters: {
            query?: {
                /** @description `csv` and `geojson` hold the whole list. */
                format?: "json" | "csv" | "geojson";
            };
            header?: never;
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Done. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "title": "Noise in the harbour",
                     *       "licence": "CC BY 4.0",
                     *       "credit": "City noise office",
                     *       "minContributors": 3,
                     *       "query": {
                     *         "sensor": "noise",
                     *         "since": "2030-05-01T00:00:00Z",
                     *         "by": "cell",
                     *         "period": "all",
                     *         "resolution": 9
                     *       },
                     *       "id": "pub_mjk3xq2c7e1b40d95a3f68c2b7",
                     *       "description": null,
                     *       "opensOn": null,
                     *       "createdAt": "2030-05-22T09:00:00.000Z",
                     *       "editions": [
                     *         {
                     *           "number": 1,
                     *           "reason": "published",
                     *           "createdAt": "2030-05-22T09:00:00.000Z"
                     *         }
                     *       ],
                     *       "unit": "dB(A)",
                     *       "timezone": "Europe/London",
                     *       "averaging": "energy",
                     *       "dayParts": "6,18,22",
                     *       "withheldCount": 4,
                     *       "method": null,
                     *       "placeNames": {},
                     *       "items": [
                     *         {
                     *           "seriesId": "tsk_mjk3xb7e9a20d35f6c41b8e702",
                     *           "title": "Harbour noise",
                     *           "count": 20160,
                     *           "mean": 61.8,
                     *           "min": null,
                     *           "max": null,
                     *           "hourCount": 331,
                     *           "contributorCount": 41,
                     *           "lday": 63.9,
                     *           "levening": 60.2,
                     *           "lnight": 54.6,
                     *           "lden": 64.3,
                     *           "missingParts": []
                     *         }
                     *       ],
                     *       "nextCursor": null
                     *     }
                     */
                    "application/json": components["schemas"]["OpenResults"];
                    "text/csv": string;
                    "application/geo+json": string;
                };
            };
            /** @description `invalid_request`: The request is malformed. */
            400: components["responses"]["invalid_request"];
            /** @description `not_found`: There is no such resource. */
            404: components["responses"]["not_found"];
            /** @description `limit_exceeded`: A stated limit would be passed. */
            422: components["responses"]["limit_exceeded"];
            /** @description `rate_limited`: Too many requests. */
            429: components["responses"]["rate_limited"];
        };
    };
    listFlags: {
        parameters: {
            query?: {
                roundId?: string;
                taskId?: string;
                planId?: string;
                instrumentId?: string;
                sensor?: string;
                kind?: "constant" | "copied" | "impossible_speed" | "outlier" | "repeated" | "spike" | "two_places" | "drift" | "level_shift" | "unrelated";
                leftOut?: "true" | "false";
                /** @description Keeps the flags with readings from then on. */
                since?: string;
                /** @description Keeps the flags with readings before then. */
                until?: string;
                /** @description The most items on a page. A page of large items has fewer: read on until `nextCursor` is null. */
                limit?: number;
                /** @description The `nextCursor` of the page before. */
                cursor?: string;
                /** @description `desc` lists the newest first. */
                order?: "asc" | "desc";
                /** @description `csv` streams the whole list. */
                format?: "json" | "csv";
                /** @description In CSV, adds the name beside each id of a person, round, task or schedule. */
                names?: "true" | "false";
                /** @description In CSV, gives times with the offset of this zone. */
                localTimes?: string;
                /** @description In CSV, `units` gives 12.5 under `amount` for 1250 under `amountCents`. */
                money?: "cents" | "units";
            };
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Done. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "items": [
                     *         {
                     *           "id": "flg_mjk4a1c8f27e05b9d3c6a81e40",
                     *           "kind": "constant",
                     *           "detail": "180 readings in a row, of 180, have the value 55.",
                     *           "evidence": {
                     *             "count": 180,
                     *             "from": "2030-05-20T12:00:00.000Z",
                     *             "to": "2030-05-20T14:59:00.000Z",
                     *             "value": 55
                     *           },
                     *           "leftOut": true,
                     *           "stretches": [
                     *             {
                     *               "startsAt": "2030-05-20T12:00:00.000Z",
                     *               "endsAt": "2030-05-20T14:59:00.001Z"
                     *             }
                     *           ],
                     *           "putBackAt": null,
                     *           "planId": "pln_mjk3y01p1d6f42a7b85c03e9f4",
                     *           "taskId": "tsk_mjk3xb7e9a20d35f6c41b8e702",
                     *           "roundId": "rnd_mjk3x9a04c1f07be52d9a6c813",
                     *           "instrumentId": null,
                     *           "createdAt": "2030-05-20T15:00:00.000Z"
                     *         }
                     *       ],
                     *       "nextCursor": null
                     *     }
                     */
                    "application/json": {
                        items: components["schemas"]["Flag"][];
                        nextCursor: string | null;
                    };
                    "text/csv": string;
                };
            };
            /** @description `invalid_request`: The request is malformed. */
            400: components["responses"]["invalid_request"];
            /** @description `unauthorized`: A valid key is needed. */
            401: components["responses"]["unauthorized"];
            /** @description `forbidden`: This role may not do that. */
            403: components["responses"]["forbidden"];
            /** @description `rate_limited`: Too many requests. */
            429: components["responses"]["rate_limited"];
            /** @description `unavailable`: The service cannot do that right now. */
            503: components["responses"]["unavailable"];
        };
    };
    getFlag: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Done. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "id": "flg_mjk4a1c8f27e05b9d3c6a81e40",
                     *       "kind": "constant",
                     *       "detail": "180 readings in a row, of 180, have the value 55.",
                     *       "evidence": {
                     *         "count": 180,
                     *         "from": "2030-05-20T12:00:00.000Z",
                     *         "to": "2030-05-20T14:59:00.000Z",
                     *         "value": 55
                     *       },
                     *       "leftOut": true,
                     *       "stretches": [
                     *         {
                     *           "startsAt": "2030-05-20T12:00:00.000Z",
                     *           "endsAt": "2030-05-20T14:59:00.001Z"
                     *         }
                     *       ],
                     *       "putBackAt": null,
                     *       "planId": "pln_mjk3y01p1d6f42a7b85c03e9f4",
                     *       "taskId": "tsk_mjk3xb7e9a20d35f6c41b8e702",
                     *       "roundId": "rnd_mjk3x9a04c1f07be52d9a6c813",
                     *       "instrumentId": null,
                     *       "createdAt": "2030-05-20T15:00:00.000Z"
                     *     }
                     */
                    "application/json": components["schemas"]["Flag"];
                };
            };
            /** @description `invalid_request`: The request is malformed. */
            400: components["responses"]["invalid_request"];
            /** @description `unauthorized`: A valid key is needed. */
            401: components["responses"]["unauthorized"];
            /** @description `forbidden`: This role may not do that. */
            403: components["responses"]["forbidden"];
            /** @description `not_found`: There is no such resource. */
            404: components["responses"]["not_found"];
            /** @description `rate_limited`: Too many requests. */
            429: components["responses"]["rate_limited"];
            /** @description `unavailable`: The service cannot do that right now. */
            503: components["responses"]["unavailable"];
        };
    };
    changeFlag: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                /**
                 * @example {
                 *       "leftOut": false
                 *     }
                 */
                "application/json": components["schemas"]["FlagChangeInput"];
            };
        };
        responses: {
            /** @description Done. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "id": "flg_mjk4a1c8f27e05b9d3c6a81e40",
                     *       "kind": "constant",
                     *       "detail": "180 readings in a row, of 180, have the value 55.",
                     *       "evidence": {
                     *         "count": 180,
                     *         "from": "2030-05-20T12:00:00.000Z",
                     *         "to": "2030-05-20T14:59:00.000Z",
                     *         "value": 55
                     *       },
                     *       "leftOut": true,
                     *       "stretches": [
                     *         {
                     *           "startsAt": "2030-05-20T12:00:00.000Z",
                     *           "endsAt": "2030-05-20T14:59:00.001Z"
                     *         }
                     *       ],
                     *       "putBackAt": null,
                     *       "planId": "pln_mjk3y01p1d6f42a7b85c03e9f4",
                     *       "taskId": "tsk_mjk3xb7e9a20d35f6c41b8e702",
                     *       "roundId": "rnd_mjk3x9a04c1f07be52d9a6c813",
                     *       "instrumentId": null,
                     *       "createdAt": "2030-05-20T15:00:00.000Z"
                     *     }
                     */
                    "application/json": components["schemas"]["Flag"];
                };
            };
            /** @description `invalid_request`: The request is malformed. */
            400: components["responses"]["invalid_request"];
            /** @description `unauthorized`: A valid key is needed. */
            401: components["responses"]["unauthorized"];
            /** @description `forbidden`: This role may not do that. `suspended`: The participant is suspended. */
            403: components["responses"]["forbidden-suspended"];
            /** @description `not_found`: There is no such resource. */
            404: components["responses"]["not_found"];
            /** @description `wrong_state`: The resource is in the wrong state. */
            409: components["responses"]["wrong_state"];
            /** @description `too_large`: The body is too large. */
            413: components["responses"]["too_large"];
            /** @description `unsupported_media_type`: The body is of a type that is not taken. */
            415: components["responses"]["unsupported_media_type"];
            /** @description `rate_limited`: Too many requests. */
            429: components["responses"]["rate_limited"];
            /** @description `unavailable`: The service cannot do that right now. */
            503: components["responses"]["unavailable"];
        };
    };
    getPlanQuality: {
        parameters: {
            query?: {
                /** @description How near a team-mate must be to compare with: 500 for decibels, otherwise 10,000. */
                nearMeters?: number;
            };
            header?: never;
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Done. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "planId": "pln_mjk3y01p1d6f42a7b85c03e9f4",
                     *       "count": 180,
                     *       "comparedPlanCount": 1,
                     *       "complete": true,
                     *       "flags": [
                     *         {
                     *           "id": "flg_mjk4a1c8f27e05b9d3c6a81e40",
                     *           "kind": "constant",
                     *           "detail": "180 readings in a row, of 180, have the value 55.",
                     *           "evidence": {
                     *             "count": 180,
                     *             "from": "2030-05-20T12:00:00.000Z",
                     *             "to": "2030-05-20T14:59:00.000Z",
                     *             "value": 55
                     *           },
                     *           "leftOut": true,
                     *           "stretches": [
                     *             {
                     *               "startsAt": "2030-05-20T12:00:00.000Z",
                     *               "endsAt": "2030-05-20T14:59:00.001Z"
                     *             }
                     *           ],
                     *           "putBackAt": null
                     *         }
                     *       ]
                     *     }
                     */
                    "application/json": components["schemas"]["Quality"];
                };
            };
            /** @description `invalid_request`: The request is malformed. */
            400: components["responses"]["invalid_request"];
            /** @description `unauthorized`: A valid key is needed. */
            401: components["responses"]["unauthorized"];
            /** @description `forbidden`: This role may not do that. */
            403: components["responses"]["forbidden"];
            /** @description `not_found`: There is no such resource. */
            404: components["responses"]["not_found"];
            /** @description `rate_limited`: Too many requests. */
            429: components["responses"]["rate_limited"];
            /** @description `unavailable`: The service cannot do that right now. */
            503: components["responses"]["unavailable"];
        };
    };
    listRoundFlags: {
        parameters: {
            query?: {
                taskId?: string;
                /** @description How near a team-mate must be to compare with: 500 for decibels, otherwise 10,000. */
                nearMeters?: number;
                /** @description The most items on a page. A page of large items has fewer: read on until `nextCursor` is null. */
                limit?: number;
                /** @description The `nextCursor` of the page before. */
                cursor?: string;
                /** @description `desc` lists the newest first. */
                order?: "asc" | "desc";
                /** @description `csv` streams the whole list. */
                format?: "json" | "csv";
                /** @description In CSV, adds the name beside each id of a person, round, task or schedule. */
                names?: "true" | "false";
                /** @description In CSV, gives times with the offset of this zone. */
                localTimes?: string;
                /** @description In CSV, `units` gives 12.5 under `amount` for 1250 under `amountCents`. */
                money?: "cents" | "units";
            };
            header?: never;
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Done. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "items": [
                     *         {
                     *           "planId": "pln_mjk3y01p1d6f42a7b85c03e9f4",
                     *           "count": 180,
                     *           "comparedPlanCount": 1,
                     *           "complete": true,
                     *           "flags": [
                     *             {
                     *               "id": "flg_mjk4a1c8f27e05b9d3c6a81e40",
                     *               "kind": "constant",
                     *               "detail": "180 readings in a row, of 180, have the value 55.",
                     *               "evidence": {
                     *                 "count": 180,
                     *                 "from": "2030-05-20T12:00:00.000Z",
                     *                 "to": "2030-05-20T14:59:00.000Z",
                     *                 "value": 55
                     *               },
                     *               "leftOut": true,
                     *               "stretches": [
                     *                 {
                     *                   "startsAt": "2030-05-20T12:00:00.000Z",
                     *                   "endsAt": "2030-05-20T14:59:00.001Z"
                     *                 }
                     *               ],
                     *               "putBackAt": null
                     *             }
                     *           ],
                     *           "taskId": "tsk_mjk3xb7e9a20d35f6c41b8e702",
                     *           "workerId": "wrk_mjk3x6q2b84d10c7e9a35f6128",
                     *           "voidedAt": null,
                     *           "excludedAt": null
                     *         }
                     *       ],
                     *       "nextCursor": null
                     *     }
                     */
                    "application/json": {
                        items: components["schemas"]["FlaggedPlan"][];
                        nextCursor: string | null;
                    };
                    "text/csv": string;
                };
            };
            /** @description `invalid_request`: The request is malformed. */
            400: components["responses"]["invalid_request"];
            /** @description `unauthorized`: A valid key is needed. */
            401: components["responses"]["unauthorized"];
            /** @description `forbidden`: This role may not do that. */
            403: components["responses"]["forbidden"];
            /** @description `not_found`: There is no such resource. */
            404: components["responses"]["not_found"];
            /** @description `rate_limited`: Too many requests. */
            429: components["responses"]["rate_limited"];
            /** @description `unavailable`: The service cannot do that right now. */
            503: components["responses"]["unavailable"];
        };
    };
    excludePlan: {
        parameters: {
            query?: never;
            header?: {
                /** @description Any text of your own. For 24 hours, a repeat with it has no further effect. */
                "Idempotency-Key"?: string;
            };
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                /**
                 * @example {
                 *       "reason": "These readings are those of a public station, an hour late."
                 *     }
                 */
                "application/json": components["schemas"]["ExclusionInput"];
            };
        };
        responses: {
            /** @description Done. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "id": "pln_mjk3y01p1d6f42a7b85c03e9f4",
                     *       "roundId": "rnd_mjk3x9a04c1f07be52d9a6c813",
                     *       "taskId": "tsk_mjk3xb7e9a20d35f6c41b8e702",
                     *       "workerId": "wrk_mjk3x6q2b84d10c7e9a35f6128",
                     *       "status": "active",
                     *       "task": {
                     *         "title": "Night noise at the harbour",
                     *         "sensor": "noise",
                     *         "unit": "dB(A)",
                     *         "intervalSeconds": 60,
                     *         "area": {
                     *           "lat": 57.145,
                     *           "lon": -2.085,
                     *           "radiusMeters": 800
                     *         },
                     *         "browserSensing": false,
                     *         "staggered": false,
                     *         "description": null,
                     *         "minValue": null,
                     *         "maxValue": null
                     *       },
                     *       "sensingStartsAt": "2030-05-21T21:00:00.000Z",
                     *       "sensingEndsAt": "2030-05-22T05:00:00.000Z",
                     *       "uploadBy": "2030-05-23T05:00:00.000Z",
                     *       "startBy": null,
                     *       "acceptedAt": null,
                     *       "voidedAt": null,
                     *       "replacesPlanId": null,
                     *       "reofferedSeconds": 0,
                     *       "plannedSeconds": 12960,
                     *       "plannedPayCents": 3600,
                     *       "plannedBonusCents": 0,
                     *       "deliveredSeconds": 8640,
                     *       "readingCount": 144,
                     *       "paidCents": null,
                     *       "bonusPaidCents": null,
                     *       "periods": [
                     *         {
                     *           "startsAt": "2030-05-21T21:00:00.000Z",
                     *           "endsAt": "2030-05-22T05:00:00.000Z"
                     *         }
                     *       ],
                     *       "excludedAt": null,
                     *       "exclusionReason": null,
                     *       "offerId": "ofr_mjk3xd2k57b1e8c09f3a64d215",
                     *       "limitedBy": "demand"
                     *     }
                     */
                    "application/json": components["schemas"]["Plan"];
                };
            };
            /** @description `invalid_request`: The request is malformed. */
            400: components["responses"]["invalid_request"];
            /** @description `unauthorized`: A valid key is needed. */
            401: components["responses"]["unauthorized"];
            /** @description `forbidden`: This role may not do that. `suspended`: The participant is suspended. */
            403: components["responses"]["forbidden-suspended"];
            /** @description `not_found`: There is no such resource. */
            404: components["responses"]["not_found"];
            /** @description `too_large`: The body is too large. */
            413: components["responses"]["too_large"];
            /** @description `unsupported_media_type`: The body is of a type that is not taken. */
            415: components["responses"]["unsupported_media_type"];
            /** @description `limit_exceeded`: A stated limit would be passed. `idempotency_key_reused`: The idempotency key was used for something else. */
            422: components["responses"]["limit_exceeded-idempotency_key_reused"];
            /** @description `rate_limited`: Too many requests. */
            429: components["responses"]["rate_limited"];
            /** @description `unavailable`: The service cannot do that right now. */
            503: components["responses"]["unavailable"];
        };
    };
    restorePlan: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Done. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "id": "pln_mjk3y01p1d6f42a7b85c03e9f4",
                     *       "roundId": "rnd_mjk3x9a04c1f07be52d9a6c813",
                     *       "taskId": "tsk_mjk3xb7e9a20d35f6c41b8e702",
                     *       "workerId": "wrk_mjk3x6q2b84d10c7e9a35f6128",
                     *       "status": "active",
                     *       "task": {
                     *         "title": "Night noise at the harbour",
                     *         "sensor": "noise",
                     *         "unit": "dB(A)",
                     *         "intervalSeconds": 60,
                     *         "area": {
                     *           "lat": 57.145,
                     *           "lon": -2.085,
                     *           "radiusMeters": 800
                     *         },
                     *         "browserSensing": false,
                     *         "staggered": false,
                     *         "description": null,
                     *         "minValue": null,
                     *         "maxValue": null
                     *       },
                     *       "sensingStartsAt": "2030-05-21T21:00:00.000Z",
                     *       "sensingEndsAt": "2030-05-22T05:00:00.000Z",
                     *       "uploadBy": "2030-05-23T05:00:00.000Z",
                     *       "startBy": null,
                     *       "acceptedAt": null,
                     *       "voidedAt": null,
                     *       "replacesPlanId": null,
                     *       "reofferedSeconds": 0,
                     *       "plannedSeconds": 12960,
                     *       "plannedPayCents": 3600,
                     *       "plannedBonusCents": 0,
                     *       "deliveredSeconds": 8640,
                     *       "readingCount": 144,
                     *       "paidCents": null,
                     *       "bonusPaidCents": null,
                     *       "periods": [
                     *         {
                     *           "startsAt": "2030-05-21T21:00:00.000Z",
                     *           "endsAt": "2030-05-22T05:00:00.000Z"
                     *         }
                     *       ],
                     *       "excludedAt": null,
                     *       "exclusionReason": null,
                     *       "offerId": "ofr_mjk3xd2k57b1e8c09f3a64d215",
                     *       "limitedBy": "demand"
                     *     }
                     */
                    "application/json": components["schemas"]["Plan"];
                };
            };
            /** @description `invalid_request`: The request is malformed. */
            400: components["responses"]["invalid_request"];
            /** @description `unauthorized`: A valid key is needed. */
            401: components["responses"]["unauthorized"];
            /** @description `forbidden`: This role may not do that. */
            403: components["responses"]["forbidden"];
            /** @description `not_found`: There is no such resource. */
            404: components["responses"]["not_found"];
            /** @description `too_large`: The body is too large. */
            413: components["responses"]["too_large"];
            /** @description `unsupported_media_type`: The body is of a type that is not taken. */
            415: components["responses"]["unsupported_media_type"];
            /** @description `rate_limited`: Too many requests. */
            429: components["responses"]["rate_limited"];
            /** @description `unavailable`: The service cannot do that right now. */
            503: components["responses"]["unavailable"];
        };
    };
    excludeInstrument: {
        parameters: {
            query?: never;
            header?: {
                /** @description Any text of your own. For 24 hours, a repeat with it has no further effect. */
                "Idempotency-Key"?: string;
            };
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                /**
                 * @example {
                 *       "reason": "These readings are those of a public station, an hour late."
                 *     }
                 */
                "application/json": components["schemas"]["ExclusionInput"];
            };
        };
        responses: {
            /** @description Done. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "id": "exc_mjk4a1c8f27e05b9d3c6a81e40",
                     *       "planId": "pln_mjk3y01p1d6f42a7b85c03e9f4",
                     *       "instrumentId": null,
                     *       "since": "2030-05-20T12:00:00.000Z",
                     *       "until": null,
                     *       "reason": "These readings are those of a public station, an hour late.",
                     *       "createdAt": "2030-05-22T08:10:00.000Z"
                     *     }
                     */
                    "application/json": components["schemas"]["ExcludedStretch"];
                };
            };
            /** @description `invalid_request`: The request is malformed. */
            400: components["responses"]["invalid_request"];
            /** @description `unauthorized`: A valid key is needed. */
            401: components["responses"]["unauthorized"];
            /** @description `forbidden`: This role may not do that. `suspended`: The participant is suspended. */
            403: components["responses"]["forbidden-suspended"];
            /** @description `not_found`: There is no such resource. */
            404: components["responses"]["not_found"];
            /** @description `too_large`: The body is too large. */
            413: components["responses"]["too_large"];
            /** @description `unsupported_media_type`: The body is of a type that is not taken. */
            415: components["responses"]["unsupported_media_type"];
            /** @description `limit_exceeded`: A stated limit would be passed. `idempotency_key_reused`: The idempotency key was used for something else. */
            422: components["responses"]["limit_exceeded-idempotency_key_reused"];
            /** @description `rate_limited`: Too many requests. */
            429: components["responses"]["rate_limited"];
            /** @description `unavailable`: The service cannot do that right now. */
            503: components["responses"]["unavailable"];
        };
    };
    listExclusions: {
        parameters: {
            query?: {
                planId?: string;
                instrumentId?: string;
                /** @description The most items on a page. A page of large items has fewer: read on until `nextCursor` is null. */
                limit?: number;
                /** @description The `nextCursor` of the page before. */
                cursor?: string;
                /** @description `desc` lists the newest first. */
                order?: "asc" | "desc";
                /** @description `csv` streams the whole list. */
                format?: "json" | "csv";
                /** @description In CSV, adds the name beside each id of a person, round, task or schedule. */
                names?: "true" | "false";
                /** @description In CSV, gives times with the offset of this zone. */
                localTimes?: string;
                /** @description In CSV, `units` gives 12.5 under `amount` for 1250 under `amountCents`. */
                money?: "cents" | "units";
            };
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Done. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "items": [
                     *         {
                     *           "id": "exc_mjk4a1c8f27e05b9d3c6a81e40",
                     *           "planId": "pln_mjk3y01p1d6f42a7b85c03e9f4",
                     *           "instrumentId": null,
                     *           "since": "2030-05-20T12:00:00.000Z",
                     *           "until": null,
                     *           "reason": "These readings are those of a public station, an hour late.",
                     *           "createdAt": "2030-05-22T08:10:00.000Z"
                     *         }
                     *       ],
                     *       "nextCursor": null
                     *     }
                     */
                    "application/json": {
                        items: components["schemas"]["ExcludedStretch"][];
                        nextCursor: string | null;
                    };
                    "text/csv": string;
                };
            };
            /** @description `invalid_request`: The request is malformed. */
            400: components["responses"]["invalid_request"];
            /** @description `unauthorized`: A valid key is needed. */
            401: components["responses"]["unauthorized"];
            /** @description `forbidden`: This role may not do that. */
            403: components["responses"]["forbidden"];
            /** @description `rate_limited`: Too many requests. */
            429: components["responses"]["rate_limited"];
            /** @description `unavailable`: The service cannot do that right now. */
            503: components["responses"]["unavailable"];
        };
    };
    deleteExclusion: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Done. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "id": "exc_mjk4a1c8f27e05b9d3c6a81e40",
                     *       "planId": "pln_mjk3y01p1d6f42a7b85c03e9f4",
                     *       "instrumentId": null,
                     *       "since": "2030-05-20T12:00:00.000Z",
                     *       "until": null,
                     *       "reason": "These readings are those of a public station, an hour late.",
                     *       "createdAt": "2030-05-22T08:10:00.000Z"
                     *     }
                     */
                    "application/json": components["schemas"]["ExcludedStretch"];
                };
            };
            /** @description `invalid_request`: The request is malformed. */
            400: components["responses"]["invalid_request"];
            /** @description `unauthorized`: A valid key is needed. */
            401: components["responses"]["unauthorized"];
            /** @description `forbidden`: This role may not do that. */
            403: components["responses"]["forbidden"];
            /** @description `not_found`: There is no such resource. */
            404: components["responses"]["not_found"];
            /** @description `too_large`: The body is too large. */
            413: components["responses"]["too_large"];
            /** @description `unsupported_media_type`: The body is of a type that is not taken. */
            415: components["responses"]["unsupported_media_type"];
            /** @description `rate_limited`: Too many requests. */
            429: components["responses"]["rate_limited"];
            /** @description `unavailable`: The service cannot do that right now. */
            503: components["responses"]["unavailable"];
        };
    };
    openDispute: {
        parameters: {
            query?: never;
            header?: {
                /** @description Any text of your own. For 24 hours, a repeat with it has no further effect. */
                "Idempotency-Key"?: string;
            };
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                /**
                 * @example {
                 *       "reason": "Every reading is 58.0, for two hours."
                 *     }
                 */
                "application/json": components["schemas"]["NewDisputeInput"];
            };
        };
        responses: {
            /** @description Created. */
            201: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "id": "dsp_mjk4a1c8f27e05b9d3c6a81e40",
                     *       "roundId": "rnd_mjk3x9a04c1f07be52d9a6c813",
                     *       "taskId": "tsk_mjk3xb7e9a20d35f6c41b8e702",
                     *       "planId": "pln_mjk3y01p1d6f42a7b85c03e9f4",
                     *       "workerId": "wrk_mjk3x6q2b84d10c7e9a35f6128",
                     *       "status": "open",
                     *       "openedBy": "requester",
                     *       "since": null,
                     *       "until": null,
                     *       "reason": "Every reading is 58.0, for two hours.",
                     *       "answer": "The meter was set to hold its peak. I noticed only in the morning.",
                     *       "note": null,
                     *       "reviewBy": "2030-05-26T05:00:00.000Z",
                     *       "createdAt": "2030-05-22T08:10:00.000Z",
                     *       "answeredAt": "2030-05-22T09:30:00.000Z",
                     *       "closedAt": null
                     *     }
                     */
                    "application/json": components["schemas"]["Dispute"];
                };
            };
            /** @description `invalid_request`: The request is malformed. */
            400: components["responses"]["invalid_request"];
            /** @description `unauthorized`: A valid key is needed. */
            401: components["responses"]["unauthorized"];
            /** @description `forbidden`: This role may not do that. `suspended`: The participant is suspended. */
            403: components["responses"]["forbidden-suspended"];
            /** @description `not_found`: There is no such resource. */
            404: components["responses"]["not_found"];
            /** @description `wrong_state`: The resource is in the wrong state. `already_exists`: That exists already. */
            409: components["responses"]["wrong_state-already_exists"];
            /** @description `too_large`: The body is too large. */
            413: components["responses"]["too_large"];
            /** @description `unsupported_media_type`: The body is of a type that is not taken. */
            415: components["responses"]["unsupported_media_type"];
            /** @description `limit_exceeded`: A stated limit would be passed. `idempotency_key_reused`: The idempotency key was used for something else. */
            422: components["responses"]["limit_exceeded-idempotency_key_reused"];
            /** @description `rate_limited`: Too many requests. */
            429: components["responses"]["rate_limited"];
            /** @description `unavailable`: The service cannot do that right now. */
            503: components["responses"]["unavailable"];
        };
    };
    listDisputes: {
        parameters: {
            query?: {
                roundId?: string;
                taskId?: string;
                planId?: string;
                status?: "open" | "upheld" | "rejected" | "expired";
                /** @description The most items on a page. A page of large items has fewer: read on until `nextCursor` is null. */
                limit?: number;
                /** @description The `nextCursor` of the page before. */
                cursor?: string;
                /** @description `desc` lists the newest first. */
                order?: "asc" | "desc";
                /** @description `csv` streams the whole list. */
                format?: "json" | "csv";
                /** @description In CSV, adds the name beside each id of a person, round, task or schedule. */
                names?: "true" | "false";
                /** @description In CSV, gives times with the offset of this zone. */
                localTimes?: string;
                /** @description In CSV, `units` gives 12.5 under `amount` for 1250 under `amountCents`. */
                money?: "cents" | "units";
            };
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Done. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "items": [
                     *         {
                     *           "id": "dsp_mjk4a1c8f27e05b9d3c6a81e40",
                     *           "roundId": "rnd_mjk3x9a04c1f07be52d9a6c813",
                     *           "taskId": "tsk_mjk3xb7e9a20d35f6c41b8e702",
                     *           "planId": "pln_mjk3y01p1d6f42a7b85c03e9f4",
                     *           "workerId": "wrk_mjk3x6q2b84d10c7e9a35f6128",
                     *           "status": "open",
                     *           "openedBy": "requester",
                     *           "since": null,
                     *           "until": null,
                     *           "reason": "Every reading is 58.0, for two hours.",
                     *           "answer": "The meter was set to hold its peak. I noticed only in the morning.",
                     *           "note": null,
                     *           "reviewBy": "2030-05-26T05:00:00.000Z",
                     *           "createdAt": "2030-05-22T08:10:00.000Z",
                     *           "answeredAt": "2030-05-22T09:30:00.000Z",
                     *           "closedAt": null
                     *         }
                     *       ],
                     *       "nextCursor": null
                     *     }
                     */
                    "application/json": {
                        items: components["schemas"]["Dispute"][];
                        nextCursor: string | null;
                    };
                    "text/csv": string;
                };
            };
            /** @description `invalid_request`: The request is malformed. */
            400: components["responses"]["invalid_request"];
            /** @description `unauthorized`: A valid key is needed. */
            401: components["responses"]["unauthorized"];
            /** @description `forbidden`: This role may not do that. */
            403: components["responses"]["forbidden"];
            /** @description `rate_limited`: Too many requests. */
            429: components["responses"]["rate_limited"];
            /** @description `unavailable`: The service cannot do that right now. */
            503: components["responses"]["unavailable"];
        };
    };
    getDispute: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Done. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "id": "dsp_mjk4a1c8f27e05b9d3c6a81e40",
                     *       "roundId": "rnd_mjk3x9a04c1f07be52d9a6c813",
                     *       "taskId": "tsk_mjk3xb7e9a20d35f6c41b8e702",
                     *       "planId": "pln_mjk3y01p1d6f42a7b85c03e9f4",
                     *       "workerId": "wrk_mjk3x6q2b84d10c7e9a35f6128",
                     *       "status": "open",
                     *       "openedBy": "requester",
                     *       "since": null,
                     *       "until": null,
                     *       "reason": "Every reading is 58.0, for two hours.",
                     *       "answer": "The meter was set to hold its peak. I noticed only in the morning.",
                     *       "note": null,
                     *       "reviewBy": "2030-05-26T05:00:00.000Z",
                     *       "createdAt": "2030-05-22T08:10:00.000Z",
                     *       "answeredAt": "2030-05-22T09:30:00.000Z",
                     *       "closedAt": null
                     *     }
                     */
                    "application/json": components["schemas"]["Dispute"];
                };
            };
            /** @description `invalid_request`: The request is malformed. */
            400: components["responses"]["invalid_request"];
            /** @description `unauthorized`: A valid key is needed. */
            401: components["responses"]["unauthorized"];
            /** @description `forbidden`: This role may not do that. */
            403: components["responses"]["forbidden"];
            /** @description `not_found`: There is no such resource. */
            404: components["responses"]["not_found"];
            /** @description `rate_limited`: Too many requests. */
            429: components["responses"]["rate_limited"];
            /** @description `unavailable`: The service cannot do that right now. */
            503: components["responses"]["unavailable"];
        };
    };
    answerDispute: {
        parameters: {
            query?: never;
            header?: {
                /** @description Any text of your own. For 24 hours, a repeat with it has no further effect. */
                "Idempotency-Key"?: string;
            };
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                /**
                 * @example {
                 *       "answer": "The meter was set to hold its peak. I noticed only in the morning."
                 *     }
                 */
                "application/json": components["schemas"]["DisputeAnswerInput"];
            };
        };
        responses: {
            /** @description Done. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "id": "dsp_mjk4a1c8f27e05b9d3c6a81e40",
                     *       "roundId": "rnd_mjk3x9a04c1f07be52d9a6c813",
                     *       "taskId": "tsk_mjk3xb7e9a20d35f6c41b8e702",
                     *       "planId": "pln_mjk3y01p1d6f42a7b85c03e9f4",
                     *       "workerId": "wrk_mjk3x6q2b84d10c7e9a35f6128",
                     *       "status": "open",
                     *       "openedBy": "requester",
                     *       "since": null,
                     *       "until": null,
                     *       "reason": "Every reading is 58.0, for two hours.",
                     *       "answer": "The meter was set to hold its peak. I noticed only in the morning.",
                     *       "note": null,
                     *       "reviewBy": "2030-05-26T05:00:00.000Z",
                     *       "createdAt": "2030-05-22T08:10:00.000Z",
                     *       "answeredAt": "2030-05-22T09:30:00.000Z",
                     *       "closedAt": null
                     *     }
                     */
                    "application/json": components["schemas"]["Dispute"];
                };
            };
            /** @description `invalid_request`: The request is malformed. */
            400: components["responses"]["invalid_request"];
            /** @description `unauthorized`: A valid key is needed. */
            401: components["responses"]["unauthorized"];
            /** @description `forbidden`: This role may not do that. `suspended`: The participant is suspended. */
            403: components["responses"]["forbidden-suspended"];
            /** @description `not_found`: There is no such resource. */
            404: components["responses"]["not_found"];
            /** @description `wrong_state`: The resource is in the wrong state. */
            409: components["responses"]["wrong_state"];
            /** @description `too_large`: The body is too large. */
            413: components["responses"]["too_large"];
            /** @description `unsupported_media_type`: The body is of a type that is not taken. */
            415: components["responses"]["unsupported_media_type"];
            /** @description `idempotency_key_reused`: The idempotency key was used for something else. */
            422: components["responses"]["idempotency_key_reused"];
            /** @description `rate_limited`: Too many requests. */
            429: components["responses"]["rate_limited"];
            /** @description `unavailable`: The service cannot do that right now. */
            503: components["responses"]["unavailable"];
        };
    };
    getSettlement: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Done. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "roundId": "rnd_mjk3x9a04c1f07be52d9a6c813",
                     *       "delta": 1,
                     *       "chargedCents": 4800,
                     *       "paymentsCents": 4800,
                     *       "refundedCents": 1200,
                     *       "freedAtSolvingCents": 0,
                     *       "plannedSeconds": 21600,
                     *       "deliveredSeconds": 17280,
                     *       "countedSeconds": 17280,
                     *       "bonusesCents": 0,
                     *       "tasks": [
                     *         {
                     *           "taskId": "tsk_mjk3xb7e9a20d35f6c41b8e702",
                     *           "requesterId": "req_mjk3x4m8e03b79d1a5f26c8047",
                     *           "title": "Night noise at the harbour",
                     *           "plannedFeeCents": 6000,
                     *           "chargedCents": 4800,
                     *           "paymentsCents": 4800,
                     *           "refundedCents": 1200,
                     *           "freedAtSolvingCents": 0,
                     *           "plannedSeconds": 21600,
                     *           "deliveredSeconds": 17280,
                     *           "countedSeconds": 17280,
                     *           "poolCents": 0,
                     *           "bonusPaidCents": 0
                     *         }
                     *       ]
                     *     }
                     */
                    "application/json": components["schemas"]["Settlement"];
                };
            };
            /** @description `invalid_request`: The request is malformed. */
            400: components["responses"]["invalid_request"];
            /** @description `unauthorized`: A valid key is needed. */
            401: components["responses"]["unauthorized"];
            /** @description `forbidden`: This role may not do that. */
            403: components["responses"]["forbidden"];
            /** @description `not_found`: There is no such resource. */
            404: components["responses"]["not_found"];
            /** @description `wrong_state`: The resource is in the wrong state. */
            409: components["responses"]["wrong_state"];
            /** @description `rate_limited`: Too many requests. */
            429: components["responses"]["rate_limited"];
            /** @description `unavailable`: The service cannot do that right now. */
            503: components["responses"]["unavailable"];
        };
    };
    listPayments: {
        parameters: {
            query?: {
                /** @description The most items on a page. A page of large items has fewer: read on until `nextCursor` is null. */
                limit?: number;
                /** @description The `nextCursor` of the page before. */
                cursor?: string;
                /** @description `desc` lists the newest first. */
                order?: "asc" | "desc";
                /** @description `csv` streams the whole list. */
                format?: "json" | "csv";
                /** @description In CSV, adds the name beside each id of a person, round, task or schedule. */
                names?: "true" | "false";
                /** @description In CSV, gives times with the offset of this zone. */
                localTimes?: string;
                /** @description In CSV, `units` gives 12.5 under `amount` for 1250 under `amountCents`. */
                money?: "cents" | "units";
            };
            header?: never;
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Done. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "items": [
                     *         {
                     *           "participantId": "wrk_mjk3x6q2b84d10c7e9a35f6128",
                     *           "planId": "pln_mjk3y01p1d6f42a7b85c03e9f4",
                     *           "taskId": "tsk_mjk3xb7e9a20d35f6c41b8e702",
                     *           "plannedCents": 3600,
                     *           "paidCents": 2400
                     *         }
                     *       ],
                     *       "nextCursor": null
                     *     }
                     */
                    "application/json": {
                        items: components["schemas"]["PayLine"][];
                        nextCursor: string | null;
                    };
                    "text/csv": string;
                };
            };
            /** @description `invalid_request`: The request is malformed. */
            400: components["responses"]["invalid_request"];
            /** @description `unauthorized`: A valid key is needed. */
            401: components["responses"]["unauthorized"];
            /** @description `forbidden`: This role may not do that. */
            403: components["responses"]["forbidden"];
            /** @description `not_found`: There is no such resource. */
            404: components["responses"]["not_found"];
            /** @description `rate_limited`: Too many requests. */
            429: components["responses"]["rate_limited"];
            /** @description `unavailable`: The service cannot do that right now. */
            503: components["responses"]["unavailable"];
        };
    };
    listBonuses: {
        parameters: {
            query?: {
                /** @description The most items on a page. A page of large items has fewer: read on until `nextCursor` is null. */
                limit?: number;
                /** @description The `nextCursor` of the page before. */
                cursor?: string;
                /** @description `desc` lists the newest first. */
                order?: "asc" | "desc";
                /** @description `csv` streams the whole list. */
                format?: "json" | "csv";
                /** @description In CSV, adds the name beside each id of a person, round, task or schedule. */
                names?: "true" | "false";
                /** @description In CSV, gives times with the offset of this zone. */
                localTimes?: string;
                /** @description In CSV, `units` gives 12.5 under `amount` for 1250 under `amountCents`. */
                money?: "cents" | "units";
            };
            header?: never;
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Done. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "items": [
                     *         {
                     *           "participantId": "wrk_mjk3x6q2b84d10c7e9a35f6128",
                     *           "planId": "pln_mjk3y01p1d6f42a7b85c03e9f4",
                     *           "taskId": "tsk_mjk3xb7e9a20d35f6c41b8e702",
                     *           "plannedCents": 3600,
                     *           "paidCents": 2400
                     *         }
                     *       ],
                     *       "nextCursor": null
                     *     }
                     */
                    "application/json": {
                        items: components["schemas"]["PayLine"][];
                        nextCursor: string | null;
                    };
                    "text/csv": string;
                };
            };
            /** @description `invalid_request`: The request is malformed. */
            400: components["responses"]["invalid_request"];
            /** @description `unauthorized`: A valid key is needed. */
            401: components["responses"]["unauthorized"];
            /** @description `forbidden`: This role may not do that. */
            403: components["responses"]["forbidden"];
            /** @description `not_found`: There is no such resource. */
            404: components["responses"]["not_found"];
            /** @description `rate_limited`: Too many requests. */
            429: components["responses"]["rate_limited"];
            /** @description `unavailable`: The service cannot do that right now. */
            503: components["responses"]["unavailable"];
        };
    };
    getPlanStatement: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Done. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "planId": "pln_mjk3y01p1d6f42a7b85c03e9f4",
                     *       "status": "active",
                     *       "intervalSeconds": 60,
                     *       "stretches": [
                     *         {
                     *           "startsAt": "2030-05-21T21:00:00.000Z",
                     *           "endsAt": "2030-05-21T23:24:00.000Z",
                     *           "seconds": 8640
                     *         }
                     *       ],
                     *       "stretchCount": 1,
                     *       "plannedSeconds": 12960,
                     *       "deliveredSeconds": 8640,
                     *       "countedSeconds": 8640,
                     *       "share": 0.6666666666666666,
                     *       "plannedPayCents": 3600,
                     *       "earnedCents": 2400,
                     *       "plannedBonusCents": 0,
                     *       "bonusClaimCents": 0,
                     *       "paidCents": null,
                     *       "bonusPaidCents": null,
                     *       "steps": [
                     *         "8640 seconds were delivered, and 8640 of the planned 12960 count.",
                     *         "Pay: $36.00 × 8640 / 12960, rounded down, is $24.00."
                     *       ]
                     *     }
                     */
                    "application/json": components["schemas"]["PlanStatement"];
                };
            };
            /** @description `invalid_request`: The request is malformed. */
            400: components["responses"]["invalid_request"];
            /** @description `unauthorized`: A valid key is needed. */
            401: components["responses"]["unauthorized"];
            /** @description `forbidden`: This role may not do that. */
            403: components["responses"]["forbidden"];
            /** @description `not_found`: There is no such resource. */
            404: components["responses"]["not_found"];
            /** @description `rate_limited`: Too many requests. */
            429: components["responses"]["rate_limited"];
            /** @description `unavailable`: The service cannot do that right now. */
            503: components["responses"]["unavailable"];
        };
    };
    getMarket: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Done. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "tasks": [
                     *         {
                     *           "id": "tsk_mjk3xb7e9a20d35f6c41b8e702",
                     *           "fee": 6000,
                     *           "maxRate": 1200
                     *         }
                     *       ],
                     *       "workers": [
                     *         {
                     *           "id": "ofr_mjk3xd2k57b1e8c09f3a64d215",
                     *           "cost": 400,
                     *           "maxHours": 4
                     *         }
                     *       ],
                     *       "settings": {
                     *         "mechanism": "faim",
                     *         "solver": "stable",
                     *         "alpha": 2,
                     *         "xi": 1,
                     *         "deltaStep": 0.01,
                     *         "patience": 10,
                     *         "minGain": 0.001,
                     *         "minHours": 0,
                     *         "seed": 1
                     *       }
                     *     }
                     */
                    "application/json": components["schemas"]["StoredMarket"];
                };
            };
            /** @description `invalid_request`: The request is malformed. */
            400: components["responses"]["invalid_request"];
            /** @description `unauthorized`: A valid key is needed. */
            401: components["responses"]["unauthorized"];
            /** @description `forbidden`: This role may not do that. */
            403: components["responses"]["forbidden"];
            /** @description `not_found`: There is no such resource. */
            404: components["responses"]["not_found"];
            /** @description `wrong_state`: The resource is in the wrong state. */
            409: components["responses"]["wrong_state"];
            /** @description `rate_limited`: Too many requests. */
            429: components["responses"]["rate_limited"];
            /** @description `unavailable`: The service cannot do that right now. */
            503: components["responses"]["unavailable"];
        };
    };
    getOutcome: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Done. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "settings": {
                     *         "mechanism": "faim",
                     *         "solver": "stable",
                     *         "alpha": 2,
                     *         "xi": 1,
                     *         "deltaStep": 0.01,
                     *         "patience": 10,
                     *         "minGain": 0.001,
                     *         "minHours": 0,
                     *         "seed": 1
                     *       },
                     *       "solverVersion": 1,
                     *       "delta": 1,
                     *       "pool": 0,
                     *       "welfare": 30,
                     *       "referenceWelfare": 30,
                     *       "xiAchieved": 0,
                     *       "certificate": {
                     *         "kind": "equilibrium",
                     *         "equilibrium": true,
                     *         "maxRegret": 0,
                     *         "workersWithRegret": 0,
                     *         "converged": true
                     *       },
                     *       "search": [],
                     *       "tasks": [
                     *         {
                     *           "id": "harbour",
                     *           "staffed": true,
                     *           "unstaffedReason": null,
                     *           "rate": 10,
                     *           "hours": 6,
                     *           "fee": 60,
                     *           "bonus": 0,
                     *           "utility": 0,
                     *           "referenceUtility": 0
                     *         }
                     *       ],
                     *       "workers": [
                     *         {
                     *           "id": "north",
                     *           "taskId": "harbour",
                     *           "hours": 3,
                     *           "extraHours": 0,
                     *           "payment": 30,
                     *           "bonus": 0,
                     *           "utility": 15,
                     *           "referenceUtility": 15
                     *         },
                     *         {
                     *           "id": "south",
                     *           "taskId": "harbour",
                     *           "hours": 3,
                     *           "extraHours": 0,
                     *           "payment": 30,
                     *           "bonus": 0,
                     *           "utility": 15,
                     *           "referenceUtility": 15
                     *         }
                     *       ]
                     *     }
                     */
                    "application/json": components["schemas"]["Outcome"];
                };
            };
            /** @description `invalid_request`: The request is malformed. */
            400: components["responses"]["invalid_request"];
            /** @description `unauthorized`: A valid key is needed. */
            401: components["responses"]["unauthorized"];
            /** @description `forbidden`: This role may not do that. */
            403: components["responses"]["forbidden"];
            /** @description `not_found`: There is no such resource. */
            404: components["responses"]["not_found"];
            /** @description `wrong_state`: The resource is in the wrong state. */
            409: components["responses"]["wrong_state"];
            /** @description `rate_limited`: Too many requests. */
            429: components["responses"]["rate_limited"];
            /** @description `unavailable`: The service cannot do that right now. */
            503: components["responses"]["unavailable"];
        };
    };
    getComparison: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Done. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "roundId": "rnd_mjk3x9a04c1f07be52d9a6c813",
                     *       "welfareBound": 100,
                     *       "mechanisms": [
                     *         {
                     *           "mechanism": "faim",
                     *           "delta": 1,
                     *           "pool": 0,
                     *           "welfare": 90,
                     *           "referenceWelfare": 90,
                     *           "xiAchieved": 0,
                     *           "certificate": {
                     *             "kind": "equilibrium",
                     *             "equilibrium": true,
                     *             "maxRegret": 0,
                     *             "workersWithRegret": 0,
                     *             "converged": true
                     *           },
                     *           "welfareShare": 0.9,
                     *           "staffedTaskCount": 1,
                     *           "planCount": 2,
                     *           "hours": 6,
                     *           "fees": 60,
                     *           "workerGain": 30,
                     *           "requesterGain": 60
                     *         }
                     *       ]
                     *     }
                     */
                    "application/json": components["schemas"]["Comparison"];
                };
            };
            /** @description `invalid_request`: The request is malformed. */
            400: components["responses"]["invalid_request"];
            /** @description `unauthorized`: A valid key is needed. */
            401: components["responses"]["unauthorized"];
            /** @description `forbidden`: This role may not do that. */
            403: components["responses"]["forbidden"];
            /** @description `not_found`: There is no such resource. */
            404: components["responses"]["not_found"];
            /** @description `wrong_state`: The resource is in the wrong state. */
            409: components["responses"]["wrong_state"];
            /** @description `rate_limited`: Too many requests. */
            429: components["responses"]["rate_limited"];
            /** @description `unavailable`: The service cannot do that right now. */
            503: components["responses"]["unavailable"];
        };
    };
    simulate: {
        parameters: {
            query?: never;
            header?: {
                /** @description Any text of your own. For 24 hours, a repeat with it has no further effect. */
                "Idempotency-Key"?: string;
            };
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                /**
                 * @example {
                 *       "tasks": [
                 *         {
                 *           "id": "harbour",
                 *           "fee": 60
                 *         }
                 *       ],
                 *       "workers": [
                 *         {
                 *           "id": "north",
                 *           "cost": 5
                 *         },
                 *         {
                 *           "id": "south",
                 *           "cost": 5
                 *         }
                 *       ]
                 *     }
                 */
                "application/json": components["schemas"]["MarketInput"];
            };
        };
        responses: {
            /** @description Done. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "settings": {
                     *         "mechanism": "faim",
                     *         "solver": "stable",
                     *         "alpha": 2,
                     *         "xi": 1,
                     *         "deltaStep": 0.01,
                     *         "patience": 10,
                     *         "minGain": 0.001,
                     *         "minHours": 0,
                     *         "seed": 1
                     *       },
                     *       "solverVersion": 1,
                     *       "delta": 1,
                     *       "pool": 0,
                     *       "welfare": 30,
                     *       "referenceWelfare": 30,
                     *       "xiAchieved": 0,
                     *       "certificate": {
                     *         "kind": "equilibrium",
                     *         "equilibrium": true,
                     *         "maxRegret": 0,
                     *         "workersWithRegret": 0,
                     *         "converged": true
                     *       },
                     *       "search": [],
                     *       "tasks": [
                     *         {
                     *           "id": "harbour",
                     *           "staffed": true,
                     *           "unstaffedReason": null,
                     *           "rate": 10,
                     *           "hours": 6,
                     *           "fee": 60,
                     *           "bonus": 0,
                     *           "utility": 0,
                     *           "referenceUtility": 0
                     *         }
                     *       ],
                     *       "workers": [
                     *         {
                     *           "id": "north",
                     *           "taskId": "harbour",
                     *           "hours": 3,
                     *           "extraHours": 0,
                     *           "payment": 30,
                     *           "bonus": 0,
                     *           "utility": 15,
                     *           "referenceUtility": 15
                     *         },
                     *         {
                     *           "id": "south",
                     *           "taskId": "harbour",
                     *           "hours": 3,
                     *           "extraHours": 0,
                     *           "payment": 30,
                     *           "bonus": 0,
                     *           "utility": 15,
                     *           "referenceUtility": 15
                     *         }
                     *       ]
                     *     }
                     */
                    "application/json": components["schemas"]["Outcome"];
                };
            };
            /** @description `invalid_request`: The request is malformed. */
            400: components["responses"]["invalid_request"];
            /** @description `unauthorized`: A valid key is needed. */
            401: components["responses"]["unauthorized"];
            /** @description `forbidden`: This role may not do that. */
            403: components["responses"]["forbidden"];
            /** @description `too_large`: The body is too large. */
            413: components["responses"]["too_large"];
            /** @description `unsupported_media_type`: The body is of a type that is not taken. */
            415: components["responses"]["unsupported_media_type"];
            /** @description `limit_exceeded`: A stated limit would be passed. `unsupported_by_solver`: The chosen solver cannot take this. `idempotency_key_reused`: The idempotency key was used for something else. */
            422: components["responses"]["limit_exceeded-unsupported_by_solver-idempotency_key_reused"];
            /** @description `rate_limited`: Too many requests. */
            429: components["responses"]["rate_limited"];
            /** @description `unavailable`: The service cannot do that right now. */
            503: components["responses"]["unavailable"];
        };
    };
    getDeployment: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Done. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "version": "0.1.0",
                     *       "currency": "USD",
                     *       "currencyDigits": 2,
                     *       "payeeMethods": [
                     *         "paypal",
                     *         "other"
                     *       ],
                     *       "signupOpen": false,
                     *       "mailOn": true,
                     *       "tileUrl": null,
                     *       "tileCredit": null,
                     *       "offeredTileUrl": null
                     *     }
                     */
                    "application/json": components["schemas"]["Deployment"];
                };
            };
            /** @description `invalid_request`: The request is malformed. */
            400: components["responses"]["invalid_request"];
        };
    };
    getProgress: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Done. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "roundId": "rnd_mjk3x9a04c1f07be52d9a6c813",
                     *       "planCount": 2,
                     *       "startedPlanCount": 1,
                     *       "readingCount": 144,
                     *       "plannedSeconds": 21600,
                     *       "deliveredSeconds": 8640,
                     *       "countedSeconds": 8640,
                     *       "tasks": [
                     *         {
                     *           "taskId": "tsk_mjk3xb7e9a20d35f6c41b8e702",
                     *           "planCount": 2,
                     *           "startedPlanCount": 1,
                     *           "readingCount": 144,
                     *           "plannedSeconds": 21600,
                     *           "deliveredSeconds": 8640,
                     *           "countedSeconds": 8640
                     *         }
                     *       ]
                     *     }
                     */
                    "application/json": components["schemas"]["Progress"];
                };
            };
            /** @description `invalid_request`: The request is malformed. */
            400: components["responses"]["invalid_request"];
            /** @description `unauthorized`: A valid key is needed. */
            401: components["responses"]["unauthorized"];
            /** @description `forbidden`: This role may not do that. */
            403: components["responses"]["forbidden"];
            /** @description `not_found`: There is no such resource. */
            404: components["responses"]["not_found"];
            /** @description `rate_limited`: Too many requests. */
            429: components["responses"]["rate_limited"];
            /** @description `unavailable`: The service cannot do that right now. */
            503: components["responses"]["unavailable"];
        };
    };
    getRoundMap: {
        parameters: {
            query?: {
                /** @description Only offers north of this. */
                south?: number;
                /** @description Only offers south of this. */
                north?: number;
                /** @description Only offers east of this. */
                west?: number;
                /** @description Only offers west of this. Below `west`, the box spans the antimeridian. */
                east?: number;
            };
            header?: never;
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Done. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "roundId": "rnd_mjk3x9a04c1f07be52d9a6c813",
                     *       "tasks": [
                     *         {
                     *           "id": "tsk_mjk3xb7e9a20d35f6c41b8e702",
                     *           "title": "Night noise at the harbour",
                     *           "status": "staffed",
                     *           "area": {
                     *             "lat": 57.145,
                     *             "lon": -2.085,
                     *             "radiusMeters": 800
                     *           }
                     *         }
                     *       ],
                     *       "offers": [
                     *         {
                     *           "lat": 57.148,
                     *           "lon": -2.094,
                     *           "count": 1,
                     *           "plannedCount": 1,
                     *           "taskId": "tsk_mjk3xb7e9a20d35f6c41b8e702",
                     *           "workerId": "wrk_mjk3x6q2b84d10c7e9a35f6128"
                     *         }
                     *       ],
                     *       "merged": false,
                     *       "unplacedOfferCount": 1
                     *     }
                     */
                    "application/json": components["schemas"]["RoundMap"];
                };
            };
            /** @description `invalid_request`: The request is malformed. */
            400: components["responses"]["invalid_request"];
            /** @description `unauthorized`: A valid key is needed. */
            401: components["responses"]["unauthorized"];
            /** @description `forbidden`: This role may not do that. */
            403: components["responses"]["forbidden"];
            /** @description `not_found`: There is no such resource. */
            404: components["responses"]["not_found"];
            /** @description `rate_limited`: Too many requests. */
            429: components["responses"]["rate_limited"];
            /** @description `unavailable`: The service cannot do that right now. */
            503: components["responses"]["unavailable"];
        };
    };
    getGains: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Done. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "roundId": "rnd_mjk3x9a04c1f07be52d9a6c813",
                     *       "offers": {
                     *         "gainCents": 1820,
                     *         "referenceGainCents": 1500,
                     *         "betterOffCount": 1,
                     *         "worseOffCount": 0,
                     *         "unchangedCount": 0,
                     *         "parties": [
                     *           {
                     *             "id": "ofr_mjk3xd2k57b1e8c09f3a64d215",
                     *             "count": 1,
                     *             "gainCents": 1820,
                     *             "referenceGainCents": 1500
                     *           }
                     *         ],
                     *         "merged": false
                     *       },
                     *       "tasks": {
                     *         "gainCents": 1760,
                     *         "referenceGainCents": 1500,
                     *         "betterOffCount": 1,
                     *         "worseOffCount": 0,
                     *         "unchangedCount": 0,
                     *         "parties": [
                     *           {
                     *             "id": "tsk_mjk3xb7e9a20d35f6c41b8e702",
                     *             "count": 1,
                     *             "gainCents": 1760,
                     *             "referenceGainCents": 1500
                     *           }
                     *         ],
                     *         "merged": false
                     *       }
                     *     }
                     */
                    "application/json": components["schemas"]["Gains"];
                };
            };
            /** @description `invalid_request`: The request is malformed. */
            400: components["responses"]["invalid_request"];
            /** @description `unauthorized`: A valid key is needed. */
            401: components["responses"]["unauthorized"];
            /** @description `forbidden`: This role may not do that. */
            403: components["responses"]["forbidden"];
            /** @description `not_found`: There is no such resource. */
            404: components["responses"]["not_found"];
            /** @description `wrong_state`: The resource is in the wrong state. */
            409: components["responses"]["wrong_state"];
            /** @description `rate_limited`: Too many requests. */
            429: components["responses"]["rate_limited"];
            /** @description `unavailable`: The service cannot do that right now. */
            503: components["responses"]["unavailable"];
        };
    };
    getWorkerPayee: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Done. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "method": "sepa",
                     *       "name": "Zoë Müller",
                     *       "nameInFile": "Zoe Muller",
                     *       "iban": "DE••••3000",
                     *       "bic": null,
                     *       "email": null,
                     *       "account": null,
                     *       "updatedAt": "2030-05-20T12:00:00.000Z"
                     *     }
                     */
                    "application/json": components["schemas"]["Payee"];
                };
            };
            /** @description `invalid_request`: The request is malformed. */
            400: components["responses"]["invalid_request"];
            /** @description `unauthorized`: A valid key is needed. */
            401: components["responses"]["unauthorized"];
            /** @description `forbidden`: This role may not do that. */
            403: components["responses"]["forbidden"];
            /** @description `not_found`: There is no such resource. */
            404: components["responses"]["not_found"];
            /** @description `rate_limited`: Too many requests. */
            429: components["responses"]["rate_limited"];
            /** @description `unavailable`: The service cannot do that right now. */
            503: components["responses"]["unavailable"];
        };
    };
    setWorkerPayee: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                /**
                 * @example {
                 *       "method": "sepa",
                 *       "name": "Zoë Müller",
                 *       "iban": "DE89 3704 0044 0532 0130 00"
                 *     }
                 */
                "application/json": components["schemas"]["NewPayeeInput"];
            };
        };
        responses: {
            /** @description Done. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "method": "sepa",
                     *       "name": "Zoë Müller",
                     *       "nameInFile": "Zoe Muller",
                     *       "iban": "DE••••3000",
                     *       "bic": null,
                     *       "email": null,
                     *       "account": null,
                     *       "updatedAt": "2030-05-20T12:00:00.000Z"
                     *     }
                     */
                    "application/json": components["schemas"]["Payee"];
                };
            };
            /** @description `invalid_request`: The request is malformed. */
            400: components["responses"]["invalid_request"];
            /** @description `unauthorized`: A valid key is needed. */
            401: components["responses"]["unauthorized"];
            /** @description `forbidden`: This role may not do that. `suspended`: The participant is suspended. */
            403: components["responses"]["forbidden-suspended"];
            /** @description `not_found`: There is no such resource. */
            404: components["responses"]["not_found"];
            /** @description `wrong_state`: The resource is in the wrong state. */
            409: components["responses"]["wrong_state"];
            /** @description `too_large`: The body is too large. */
            413: components["responses"]["too_large"];
            /** @description `unsupported_media_type`: The body is of a type that is not taken. */
            415: components["responses"]["unsupported_media_type"];
            /** @description `rate_limited`: Too many requests. */
            429: components["responses"]["rate_limited"];
            /** @description `unavailable`: The service cannot do that right now. */
            503: components["responses"]["unavailable"];
        };
    };
    removeWorkerPayee: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Done. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "removed": true
                     *     }
                     */
                    "application/json": components["schemas"]["PayeeRemoval"];
                };
            };
            /** @description `invalid_request`: The request is malformed. */
            400: components["responses"]["invalid_request"];
            /** @description `unauthorized`: A valid key is needed. */
            401: components["responses"]["unauthorized"];
            /** @description `forbidden`: This role may not do that. */
            403: components["responses"]["forbidden"];
            /** @description `not_found`: There is no such resource. */
            404: components["responses"]["not_found"];
            /** @description `too_large`: The body is too large. */
            413: components["responses"]["too_large"];
            /** @description `unsupported_media_type`: The body is of a type that is not taken. */
            415: components["responses"]["unsupported_media_type"];
            /** @description `rate_limited`: Too many requests. */
            429: components["responses"]["rate_limited"];
            /** @description `unavailable`: The service cannot do that right now. */
            503: components["responses"]["unavailable"];
        };
    };
    getRequesterPayee: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Done. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "method": "sepa",
                     *       "name": "Zoë Müller",
                     *       "nameInFile": "Zoe Muller",
                     *       "iban": "DE••••3000",
                     *       "bic": null,
                     *       "email": null,
                     *       "account": null,
                     *       "updatedAt": "2030-05-20T12:00:00.000Z"
                     *     }
                     */
                    "application/json": components["schemas"]["Payee"];
                };
            };
            /** @description `invalid_request`: The request is malformed. */
            400: components["responses"]["invalid_request"];
            /** @description `unauthorized`: A valid key is needed. */
            401: components["responses"]["unauthorized"];
            /** @description `forbidden`: This role may not do that. */
            403: components["responses"]["forbidden"];
            /** @description `not_found`: There is no such resource. */
            404: components["responses"]["not_found"];
            /** @description `rate_limited`: Too many requests. */
            429: components["responses"]["rate_limited"];
            /** @description `unavailable`: The service cannot do that right now. */
            503: components["responses"]["unavailable"];
        };
    };
    setRequesterPayee: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                /**
                 * @example {
                 *       "method": "sepa",
                 *       "name": "Zoë Müller",
                 *       "iban": "DE89 3704 0044 0532 0130 00"
                 *     }
                 */
                "application/json": components["schemas"]["NewPayeeInput"];
            };
        };
        responses: {
            /** @description Done. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "method": "sepa",
                     *       "name": "Zoë Müller",
                     *       "nameInFile": "Zoe Muller",
                     *       "iban": "DE••••3000",
                     *       "bic": null,
                     *       "email": null,
                     *       "account": null,
                     *       "updatedAt": "2030-05-20T12:00:00.000Z"
                     *     }
                     */
                    "application/json": components["schemas"]["Payee"];
                };
            };
            /** @description `invalid_request`: The request is malformed. */
            400: components["responses"]["invalid_request"];
            /** @description `unauthorized`: A valid key is needed. */
            401: components["responses"]["unauthorized"];
            /** @description `forbidden`: This role may not do that. `suspended`: The participant is suspended. */
            403: components["responses"]["forbidden-suspended"];
            /** @description `not_found`: There is no such resource. */
            404: components["responses"]["not_found"];
            /** @description `wrong_state`: The resource is in the wrong state. */
            409: components["responses"]["wrong_state"];
            /** @description `too_large`: The body is too large. */
            413: components["responses"]["too_large"];
            /** @description `unsupported_media_type`: The body is of a type that is not taken. */
            415: components["responses"]["unsupported_media_type"];
            /** @description `rate_limited`: Too many requests. */
            429: components["responses"]["rate_limited"];
            /** @description `unavailable`: The service cannot do that right now. */
            503: components["responses"]["unavailable"];
        };
    };
    removeRequesterPayee: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Done. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "removed": true
                     *     }
                     */
                    "application/json": components["schemas"]["PayeeRemoval"];
                };
            };
            /** @description `invalid_request`: The request is malformed. */
            400: components["responses"]["invalid_request"];
            /** @description `unauthorized`: A valid key is needed. */
            401: components["responses"]["unauthorized"];
            /** @description `forbidden`: This role may not do that. */
            403: components["responses"]["forbidden"];
            /** @description `not_found`: There is no such resource. */
            404: components["responses"]["not_found"];
            /** @description `too_large`: The body is too large. */
            413: components["responses"]["too_large"];
            /** @description `unsupported_media_type`: The body is of a type that is not taken. */
            415: components["responses"]["unsupported_media_type"];
            /** @description `rate_limited`: Too many requests. */
            429: components["responses"]["rate_limited"];
            /** @description `unavailable`: The service cannot do that right now. */
            503: components["responses"]["unavailable"];
        };
    };
    listPayouts: {
        parameters: {
            query?: {
                status?: "pending" | "batched" | "paid" | "failed";
                batchId?: string;
                /** @description Its `reference` or its `bankReference`. */
                reference?: string;
                /** @description For an operator: only those with `warnings`. */
                warned?: "true";
                /** @description For an operator: one party's. */
                participantId?: string;
                /** @description From this instant on. */
                since?: string;
                /** @description Up to, but not at, this instant. */
                until?: string;
                /** @description The most items on a page. A page of large items has fewer: read on until `nextCursor` is null. */
                limit?: number;
                /** @description The `nextCursor` of the page before. */
                cursor?: string;
                /** @description `desc` lists the newest first. */
                order?: "asc" | "desc";
                /** @description `csv` streams the whole list. */
                format?: "json" | "csv";
                /** @description In CSV, adds the name beside each id of a person, round, task or schedule. */
                names?: "true" | "false";
                /** @description In CSV, gives times with the offset of this zone. */
                localTimes?: string;
                /** @description In CSV, `units` gives 12.5 under `amount` for 1250 under `amountCents`. */
                money?: "cents" | "units";
            };
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Done. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "items": [
                     *         {
                     *           "id": "pay_mjk4b2d81c7e05a9f3b6d2480e",
                     *           "participantId": "wrk_mjk3x6q2b84d10c7e9a35f6128",
                     *           "role": "worker",
                     *           "name": "Harbour sensor 4",
                     *           "externalId": "harbour-4",
                     *           "suspended": false,
                     *           "amountCents": 2400,
                     *           "currency": "USD",
                     *           "status": "pending",
                     *           "reference": null,
                     *           "reason": null,
                     *           "createdAt": "2030-05-20T12:00:00.000Z",
                     *           "closedAt": null,
                     *           "batchId": null,
                     *           "bankReference": "pay-mjk4b2d81c7e05a9f3b6d2480e",
                     *           "payee": null,
                     *           "warnings": []
                     *         }
                     *       ],
                     *       "nextCursor": null
                     *     }
                     */
                    "application/json": {
                        items: components["schemas"]["Payout"][];
                        nextCursor: string | null;
                    };
                    "text/csv": string;
                };
            };
            /** @description `invalid_request`: The request is malformed. */
            400: components["responses"]["invalid_request"];
            /** @description `unauthorized`: A valid key is needed. */
            401: components["responses"]["unauthorized"];
            /** @description `forbidden`: This role may not do that. */
            403: components["responses"]["forbidden"];
            /** @description `unusable_request`: The request is well-formed but cannot be used. */
            422: components["responses"]["unusable_request"];
            /** @description `rate_limited`: Too many requests. */
            429: components["responses"]["rate_limited"];
            /** @description `unavailable`: The service cannot do that right now. */
            503: components["responses"]["unavailable"];
        };
    };
    requestPayout: {
        parameters: {
            query?: never;
            header?: {
                /** @description Any text of your own. For 24 hours, a repeat with it has no further effect. */
                "Idempotency-Key"?: string;
            };
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                /**
                 * @example {
                 *       "amountCents": 2400
                 *     }
                 */
                "application/json": components["schemas"]["NewPayoutInput"];
            };
        };
        responses: {
            /** @description Created. */
            201: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "id": "pay_mjk4b2d81c7e05a9f3b6d2480e",
                     *       "participantId": "wrk_mjk3x6q2b84d10c7e9a35f6128",
                     *       "role": "worker",
                     *       "name": "Harbour sensor 4",
                     *       "externalId": "harbour-4",
                     *       "suspended": false,
                     *       "amountCents": 2400,
                     *       "currency": "USD",
                     *       "status": "pending",
                     *       "reference": null,
                     *       "reason": null,
                     *       "createdAt": "2030-05-20T12:00:00.000Z",
                     *       "closedAt": null,
                     *       "batchId": null,
                     *       "bankReference": "pay-mjk4b2d81c7e05a9f3b6d2480e",
                     *       "payee": null,
                     *       "warnings": []
                     *     }
                     */
                    "application/json": components["schemas"]["Payout"];
                };
            };
            /** @description `invalid_request`: The request is malformed. */
            400: components["responses"]["invalid_request"];
            /** @description `unauthorized`: A valid key is needed. */
            401: components["responses"]["unauthorized"];
            /** @description `insufficient_funds`: The balance is too low. */
            402: components["responses"]["insufficient_funds"];
            /** @description `forbidden`: This role may not do that. `suspended`: The participant is suspended. */
            403: components["responses"]["forbidden-suspended"];
            /** @description `wrong_state`: The resource is in the wrong state. */
            409: components["responses"]["wrong_state"];
            /** @description `too_large`: The body is too large. */
            413: components["responses"]["too_large"];
            /** @description `unsupported_media_type`: The body is of a type that is not taken. */
            415: components["responses"]["unsupported_media_type"];
            /** @description `unusable_request`: The request is well-formed but cannot be used. `limit_exceeded`: A stated limit would be passed. `idempotency_key_reused`: The idempotency key was used for something else. */
            422: components["responses"]["unusable_request-limit_exceeded-idempotency_key_reused"];
            /** @description `rate_limited`: Too many requests. */
            429: components["responses"]["rate_limited"];
            /** @description `unavailable`: The service cannot do that right now. */
            503: components["responses"]["unavailable"];
        };
    };
    getPayout: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Done. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "id": "pay_mjk4b2d81c7e05a9f3b6d2480e",
                     *       "participantId": "wrk_mjk3x6q2b84d10c7e9a35f6128",
                     *       "role": "worker",
                     *       "name": "Harbour sensor 4",
                     *       "externalId": "harbour-4",
                     *       "suspended": false,
                     *       "amountCents": 2400,
                     *       "currency": "USD",
                     *       "status": "pending",
                     *       "reference": null,
                     *       "reason": null,
                     *       "createdAt": "2030-05-20T12:00:00.000Z",
                     *       "closedAt": null,
                     *       "batchId": null,
                     *       "bankReference": "pay-mjk4b2d81c7e05a9f3b6d2480e",
                     *       "payee": null,
                     *       "warnings": []
                     *     }
                     */
                    "application/json": components["schemas"]["Payout"];
                };
            };
            /** @description `invalid_request`: The request is malformed. */
            400: components["responses"]["invalid_request"];
            /** @description `unauthorized`: A valid key is needed. */
            401: components["responses"]["unauthorized"];
            /** @description `forbidden`: This role may not do that. */
            403: components["responses"]["forbidden"];
            /** @description `not_found`: There is no such resource. */
            404: components["responses"]["not_found"];
            /** @description `rate_limited`: Too many requests. */
            429: components["responses"]["rate_limited"];
            /** @description `unavailable`: The service cannot do that right now. */
            503: components["responses"]["unavailable"];
        };
    };
    markPayoutPaid: {
        parameters: {
            query?: never;
            header?: {
                /** @description Any text of your own. For 24 hours, a repeat with it has no further effect. */
                "Idempotency-Key"?: string;
            };
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: {
            content: {
                /**
                 * @example {
                 *       "reference": "batch-2030-05"
                 *     }
                 */
                "application/json": components["schemas"]["PayoutPaidInput"];
            };
        };
        responses: {
            /** @description Done. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "id": "pay_mjk4b2d81c7e05a9f3b6d2480e",
                     *       "participantId": "wrk_mjk3x6q2b84d10c7e9a35f6128",
                     *       "role": "worker",
                     *       "name": "Harbour sensor 4",
                     *       "externalId": "harbour-4",
                     *       "suspended": false,
                     *       "amountCents": 2400,
                     *       "currency": "USD",
                     *       "status": "pending",
                     *       "reference": null,
                     *       "reason": null,
                     *       "createdAt": "2030-05-20T12:00:00.000Z",
                     *       "closedAt": null,
                     *       "batchId": null,
                     *       "bankReference": "pay-mjk4b2d81c7e05a9f3b6d2480e",
                     *       "payee": null,
                     *       "warnings": []
                     *     }
                     */
                    "application/json": components["schemas"]["Payout"];
                };
            };
            /** @description `invalid_request`: The request is malformed. */
            400: components["responses"]["invalid_request"];
            /** @description `unauthorized`: A valid key is needed. */
            401: components["responses"]["unauthorized"];
            /** @description `forbidden`: This role may not do that. */
            403: components["responses"]["forbidden"];
            /** @description `not_found`: There is no such resource. */
            404: components["responses"]["not_found"];
            /** @description `wrong_state`: The resource is in the wrong state. */
            409: components["responses"]["wrong_state"];
            /** @description `too_large`: The body is too large. */
            413: components["responses"]["too_large"];
            /** @description `unsupported_media_type`: The body is of a type that is not taken. */
            415: components["responses"]["unsupported_media_type"];
            /** @description `idempotency_key_reused`: The idempotency key was used for something else. */
            422: components["responses"]["idempotency_key_reused"];
            /** @description `rate_limited`: Too many requests. */
            429: components["responses"]["rate_limited"];
            /** @description `unavailable`: The service cannot do that right now. */
            503: components["responses"]["unavailable"];
        };
    };
    markPayoutFailed: {
        parameters: {
            query?: never;
            header?: {
                /** @description Any text of your own. For 24 hours, a repeat with it has no further effect. */
                "Idempotency-Key"?: string;
            };
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: {
            content: {
                /**
                 * @example {
                 *       "reason": "The bank account is closed."
                 *     }
                 */
                "application/json": components["schemas"]["PayoutFailedInput"];
            };
        };
        responses: {
            /** @description Done. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "id": "pay_mjk4b2d81c7e05a9f3b6d2480e",
                     *       "participantId": "wrk_mjk3x6q2b84d10c7e9a35f6128",
                     *       "role": "worker",
                     *       "name": "Harbour sensor 4",
                     *       "externalId": "harbour-4",
                     *       "suspended": false,
                     *       "amountCents": 2400,
                     *       "currency": "USD",
                     *       "status": "pending",
                     *       "reference": null,
                     *       "reason": null,
                     *       "createdAt": "2030-05-20T12:00:00.000Z",
                     *       "closedAt": null,
                     *       "batchId": null,
                     *       "bankReference": "pay-mjk4b2d81c7e05a9f3b6d2480e",
                     *       "payee": null,
                     *       "warnings": []
                     *     }
                     */
                    "application/json": components["schemas"]["Payout"];
                };
            };
            /** @description `invalid_request`: The request is malformed. */
            400: components["responses"]["invalid_request"];
            /** @description `unauthorized`: A valid key is needed. */
            401: components["responses"]["unauthorized"];
            /** @description `forbidden`: This role may not do that. */
            403: components["responses"]["forbidden"];
            /** @description `not_found`: There is no such resource. */
            404: components["responses"]["not_found"];
            /** @description `wrong_state`: The resource is in the wrong state. */
            409: components["responses"]["wrong_state"];
            /** @description `too_large`: The body is too large. */
            413: components["responses"]["too_large"];
            /** @description `unsupported_media_type`: The body is of a type that is not taken. */
            415: components["responses"]["unsupported_media_type"];
            /** @description `idempotency_key_reused`: The idempotency key was used for something else. */
            422: components["responses"]["idempotency_key_reused"];
            /** @description `rate_limited`: Too many requests. */
            429: components["responses"]["rate_limited"];
            /** @description `unavailable`: The service cannot do that right now. */
            503: components["responses"]["unavailable"];
        };
    };
    listAdjustments: {
        parameters: {
            query?: {
                /** @description For an operator: one party's. */
                participantId?: string;
                /** @description From this instant on. */
                since?: string;
                /** @description Up to, but not at, this instant. */
                until?: string;
                /** @description The most items on a page. A page of large items has fewer: read on until `nextCursor` is null. */
                limit?: number;
                /** @description The `nextCursor` of the page before. */
                cursor?: string;
                /** @description `desc` lists the newest first. */
                order?: "asc" | "desc";
                /** @description `csv` streams the whole list. */
                format?: "json" | "csv";
                /** @description In CSV, adds the name beside each id of a person, round, task or schedule. */
                names?: "true" | "false";
                /** @description In CSV, gives times with the offset of this zone. */
                localTimes?: string;
                /** @description In CSV, `units` gives 12.5 under `amount` for 1250 under `amountCents`. */
                money?: "cents" | "units";
            };
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Done. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "items": [
                     *         {
                     *           "id": "trf_mjk4c5e02b8d71f4a6c3e95d17",
                     *           "fromId": "req_mjk3x4m8e03b79d1a5f26c8047",
                     *           "toId": "wrk_mjk3x6q2b84d10c7e9a35f6128",
                     *           "amountCents": 600,
                     *           "reason": "Readings that arrived after the round was settled.",
                     *           "reference": "case-2030-017",
                     *           "createdAt": "2030-05-20T12:00:00.000Z"
                     *         }
                     *       ],
                     *       "nextCursor": null
                     *     }
                     */
                    "application/json": {
                        items: components["schemas"]["Adjustment"][];
                        nextCursor: string | null;
                    };
                    "text/csv": string;
                };
            };
            /** @description `invalid_request`: The request is malformed. */
            400: components["responses"]["invalid_request"];
            /** @description `unauthorized`: A valid key is needed. */
            401: components["responses"]["unauthorized"];
            /** @description `forbidden`: This role may not do that. */
            403: components["responses"]["forbidden"];
            /** @description `unusable_request`: The request is well-formed but cannot be used. */
            422: components["responses"]["unusable_request"];
            /** @description `rate_limited`: Too many requests. */
            429: components["responses"]["rate_limited"];
            /** @description `unavailable`: The service cannot do that right now. */
            503: components["responses"]["unavailable"];
        };
    };
    recordAdjustment: {
        parameters: {
            query?: never;
            header?: {
                /** @description Any text of your own. For 24 hours, a repeat with it has no further effect. */
                "Idempotency-Key"?: string;
            };
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                /**
                 * @example {
                 *       "fromId": "req_mjk3x4m8e03b79d1a5f26c8047",
                 *       "toId": "wrk_mjk3x6q2b84d10c7e9a35f6128",
                 *       "amountCents": 600,
                 *       "reason": "Readings that arrived after the round was settled.",
                 *       "reference": "case-2030-017"
                 *     }
                 */
                "application/json": components["schemas"]["NewAdjustmentInput"];
            };
        };
        responses: {
            /** @description This adjustment was recorded before, and counts once. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "id": "trf_mjk4c5e02b8d71f4a6c3e95d17",
                     *       "fromId": "req_mjk3x4m8e03b79d1a5f26c8047",
                     *       "toId": "wrk_mjk3x6q2b84d10c7e9a35f6128",
                     *       "amountCents": 600,
                     *       "reason": "Readings that arrived after the round was settled.",
                     *       "reference": "case-2030-017",
                     *       "createdAt": "2030-05-20T12:00:00.000Z"
                     *     }
                     */
                    "application/json": components["schemas"]["Adjustment"];
                };
            };
            /** @description Created. */
            201: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "id": "trf_mjk4c5e02b8d71f4a6c3e95d17",
                     *       "fromId": "req_mjk3x4m8e03b79d1a5f26c8047",
                     *       "toId": "wrk_mjk3x6q2b84d10c7e9a35f6128",
                     *       "amountCents": 600,
                     *       "reason": "Readings that arrived after the round was settled.",
                     *       "reference": "case-2030-017",
                     *       "createdAt": "2030-05-20T12:00:00.000Z"
                     *     }
                     */
                    "application/json": components["schemas"]["Adjustment"];
                };
            };
            /** @description `invalid_request`: The request is malformed. */
            400: components["responses"]["invalid_request"];
            /** @description `unauthorized`: A valid key is needed. */
            401: components["responses"]["unauthorized"];
            /** @description `insufficient_funds`: The balance is too low. */
            402: components["responses"]["insufficient_funds"];
            /** @description `forbidden`: This role may not do that. */
            403: components["responses"]["forbidden"];
            /** @description `already_exists`: That exists already. `wrong_state`: The resource is in the wrong state. */
            409: components["responses"]["already_exists-wrong_state"];
            /** @description `too_large`: The body is too large. */
            413: components["responses"]["too_large"];
            /** @description `unsupported_media_type`: The body is of a type that is not taken. */
            415: components["responses"]["unsupported_media_type"];
            /** @description `unusable_request`: The request is well-formed but cannot be used. `limit_exceeded`: A stated limit would be passed. `idempotency_key_reused`: The idempotency key was used for something else. */
            422: components["responses"]["unusable_request-limit_exceeded-idempotency_key_reused"];
            /** @description `rate_limited`: Too many requests. */
            429: components["responses"]["rate_limited"];
            /** @description `unavailable`: The service cannot do that right now. */
            503: components["responses"]["unavailable"];
        };
    };
    listStatements: {
        parameters: {
            query?: {
                /** @description For an operator: one party's. */
                participantId?: string;
                /** @description From this instant on. */
                since?: string;
                /** @description Up to, but not at, this instant. */
                until?: string;
                role?: "requester" | "worker";
                /** @description The most items on a page. A page of large items has fewer: read on until `nextCursor` is null. */
                limit?: number;
                /** @description The `nextCursor` of the page before. */
                cursor?: string;
                /** @description `desc` lists the newest first. */
                order?: "asc" | "desc";
                /** @description `csv` streams the whole list. */
                format?: "json" | "csv";
                /** @description In CSV, adds the name beside each id of a person, round, task or schedule. */
                names?: "true" | "false";
                /** @description In CSV, gives times with the offset of this zone. */
                localTimes?: string;
                /** @description In CSV, `units` gives 12.5 under `amount` for 1250 under `amountCents`. */
                money?: "cents" | "units";
            };
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Done. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "items": [
                     *         {
                     *           "participantId": "req_mjk3x4m8e03b79d1a5f26c8047",
                     *           "role": "requester",
                     *           "name": "City noise office",
                     *           "externalId": null,
                     *           "currency": "USD",
                     *           "since": "2030-05-01T00:00:00.000Z",
                     *           "until": "2030-06-01T00:00:00.000Z",
                     *           "openingBalanceCents": 0,
                     *           "centsByKind": {
                     *             "deposit": 10000,
                     *             "hold": -6000,
                     *             "release": 2000,
                     *             "payment": 0,
                     *             "bonus": 0,
                     *             "adjustment": 0,
                     *             "payout": -1000,
                     *             "payout_failed": 0
                     *           },
                     *           "closingBalanceCents": 5000,
                     *           "openingHeldCents": 0,
                     *           "chargedCents": 4000,
                     *           "closingHeldCents": 0,
                     *           "openingPendingPayoutCents": 0,
                     *           "paidOutCents": 1000,
                     *           "closingPendingPayoutCents": 0
                     *         }
                     *       ],
                     *       "nextCursor": null
                     *     }
                     */
                    "application/json": {
                        items: components["schemas"]["AccountStatement"][];
                        nextCursor: string | null;
                    };
                    "text/csv": string;
                };
            };
            /** @description `invalid_request`: The request is malformed. */
            400: components["responses"]["invalid_request"];
            /** @description `unauthorized`: A valid key is needed. */
            401: components["responses"]["unauthorized"];
            /** @description `forbidden`: This role may not do that. */
            403: components["responses"]["forbidden"];
            /** @description `unusable_request`: The request is well-formed but cannot be used. */
            422: components["responses"]["unusable_request"];
            /** @description `rate_limited`: Too many requests. */
            429: components["responses"]["rate_limited"];
            /** @description `unavailable`: The service cannot do that right now. */
            503: components["responses"]["unavailable"];
        };
    };
    listPayoutBatches: {
        parameters: {
            query?: {
                status?: "pending" | "paid" | "cancelled";
                /** @description The most items on a page. A page of large items has fewer: read on until `nextCursor` is null. */
                limit?: number;
                /** @description The `nextCursor` of the page before. */
                cursor?: string;
                /** @description `desc` lists the newest first. */
                order?: "asc" | "desc";
                /** @description `csv` streams the whole list. */
                format?: "json" | "csv";
                /** @description In CSV, adds the name beside each id of a person, round, task or schedule. */
                names?: "true" | "false";
                /** @description In CSV, gives times with the offset of this zone. */
                localTimes?: string;
                /** @description In CSV, `units` gives 12.5 under `amount` for 1250 under `amountCents`. */
                money?: "cents" | "units";
            };
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Done. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "items": [
                     *         {
                     *           "id": "bat_mjk4d7f1a93c05e8b2d46c7f10",
                     *           "status": "pending",
                     *           "method": "sepa",
                     *           "currency": "EUR",
                     *           "payoutCount": 300,
                     *           "totalCents": 720000,
                     *           "paidCount": 0,
                     *           "paidCents": 0,
                     *           "skipped": {
                     *             "suspended": 0,
                     *             "excluded": 0,
                     *             "no_payee": 12,
                     *             "other_method": 4,
                     *             "already_pending": 0,
                     *             "below_minimum": 9,
                     *             "no_debtor_address": 0,
                     *             "unfit_amount": 0
                     *           },
                     *           "remainingCount": 0,
                     *           "warningCounts": {
                     *             "payee_changed": 0,
                     *             "payee_shared": 0,
                     *             "payee_failed": 0
                     *           },
                     *           "debtor": {
                     *             "name": "City noise office",
                     *             "iban": "NL91ABNA0417164300",
                     *             "bic": null,
                     *             "address": null
                     *           },
                     *           "executionDate": "2030-05-20",
                     *           "note": "Crowdsensing",
                     *           "decimalMark": ".",
                     *           "reference": null,
                     *           "createdAt": "2030-05-20T12:00:00.000Z",
                     *           "downloadedAt": null,
                     *           "closedAt": null
                     *         }
                     *       ],
                     *       "nextCursor": null
                     *     }
                     */
                    "application/json": {
                        items: components["schemas"]["PayoutBatch"][];
                        nextCursor: string | null;
                    };
                    "text/csv": string;
                };
            };
            /** @description `invalid_request`: The request is malformed. */
            400: components["responses"]["invalid_request"];
            /** @description `unauthorized`: A valid key is needed. */
            401: components["responses"]["unauthorized"];
            /** @description `forbidden`: This role may not do that. */
            403: components["responses"]["forbidden"];
            /** @description `rate_limited`: Too many requests. */
            429: components["responses"]["rate_limited"];
            /** @description `unavailable`: The service cannot do that right now. */
            503: components["responses"]["unavailable"];
        };
    };
    makePayoutBatch: {
        parameters: {
            query?: {
                /** @description Stores nothing. */
                dryRun?: "true" | "false";
                /** @description In a dry run, lists only those whose name or `externalId` has this text. */
                q?: string;
            };
            header?: {
                /** @description Any text of your own. For 24 hours, a repeat with it has no further effect. */
                "Idempotency-Key"?: string;
            };
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                /**
                 * @example {
                 *       "method": "sepa",
                 *       "minCents": 500,
                 *       "debtor": {
                 *         "name": "City noise office",
                 *         "iban": "NL91 ABNA 0417 1643 00"
                 *       }
                 *     }
                 */
                "application/json": components["schemas"]["NewPayoutBatchInput"];
            };
        };
        responses: {
            /** @description What the batch would be. Nothing was stored. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "id": "bat_mjk4d7f1a93c05e8b2d46c7f10",
                     *       "status": "pending",
                     *       "method": "sepa",
                     *       "currency": "EUR",
                     *       "payoutCount": 300,
                     *       "totalCents": 720000,
                     *       "paidCount": 0,
                     *       "paidCents": 0,
                     *       "skipped": {
                     *         "suspended": 0,
                     *         "excluded": 0,
                     *         "no_payee": 12,
                     *         "other_method": 4,
                     *         "already_pending": 0,
                     *         "below_minimum": 9,
                     *         "no_debtor_address": 0,
                     *         "unfit_amount": 0
                     *       },
                     *       "remainingCount": 0,
                     *       "warningCounts": {
                     *         "payee_changed": 0,
                     *         "payee_shared": 0,
                     *         "payee_failed": 0
                     *       },
                     *       "debtor": {
                     *         "name": "City noise office",
                     *         "iban": "NL91ABNA0417164300",
                     *         "bic": null,
                     *         "address": null
                     *       },
                     *       "executionDate": "2030-05-20",
                     *       "note": "Crowdsensing",
                     *       "decimalMark": ".",
                     *       "reference": null,
                     *       "createdAt": "2030-05-20T12:00:00.000Z",
                     *       "downloadedAt": null,
                     *       "closedAt": null,
                     *       "warned": [],
                     *       "preview": null
                     *     }
                     */
                    "application/json": components["schemas"]["MadePayoutBatch"];
                };
            };
            /** @description Created. */
            201: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "id": "bat_mjk4d7f1a93c05e8b2d46c7f10",
                     *       "status": "pending",
                     *       "method": "sepa",
                     *       "currency": "EUR",
                     *       "payoutCount": 300,
                     *       "totalCents": 720000,
                     *       "paidCount": 0,
                     *       "paidCents": 0,
                     *       "skipped": {
                     *         "suspended": 0,
                     *         "excluded": 0,
                     *         "no_payee": 12,
                     *         "other_method": 4,
                     *         "already_pending": 0,
                     *         "below_minimum": 9,
                     *         "no_debtor_address": 0,
                     *         "unfit_amount": 0
                     *       },
                     *       "remainingCount": 0,
                     *       "warningCounts": {
                     *         "payee_changed": 0,
                     *         "payee_shared": 0,
                     *         "payee_failed": 0
                     *       },
                     *       "debtor": {
                     *         "name": "City noise office",
                     *         "iban": "NL91ABNA0417164300",
                     *         "bic": null,
                     *         "address": null
                     *       },
                     *       "executionDate": "2030-05-20",
                     *       "note": "Crowdsensing",
                     *       "decimalMark": ".",
                     *       "reference": null,
                     *       "createdAt": "2030-05-20T12:00:00.000Z",
                     *       "downloadedAt": null,
                     *       "closedAt": null,
                     *       "warned": [],
                     *       "preview": null
                     *     }
                     */
                    "application/json": components["schemas"]["MadePayoutBatch"];
                };
            };
            /** @description `invalid_request`: The request is malformed. */
            400: components["responses"]["invalid_request"];
            /** @description `unauthorized`: A valid key is needed. */
            401: components["responses"]["unauthorized"];
            /** @description `forbidden`: This role may not do that. */
            403: components["responses"]["forbidden"];
            /** @description `wrong_state`: The resource is in the wrong state. */
            409: components["responses"]["wrong_state"];
            /** @description `too_large`: The body is too large. */
            413: components["responses"]["too_large"];
            /** @description `unsupported_media_type`: The body is of a type that is not taken. */
            415: components["responses"]["unsupported_media_type"];
            /** @description `unusable_request`: The request is well-formed but cannot be used. `idempotency_key_reused`: The idempotency key was used for something else. */
            422: components["responses"]["unusable_request-idempotency_key_reused"];
            /** @description `rate_limited`: Too many requests. */
            429: components["responses"]["rate_limited"];
            /** @description `unavailable`: The service cannot do that right now. */
            503: components["responses"]["unavailable"];
        };
    };
    markPayoutBatchPaid: {
        parameters: {
            query?: never;
            header?: {
                /** @description Any text of your own. For 24 hours, a repeat with it has no further effect. */
                "Idempotency-Key"?: string;
            };
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                /**
                 * @example {
                 *       "reference": "statement-2030-06-03"
                 *     }
                 */
                "application/json": components["schemas"]["PayoutBatchPaidInput"];
            };
        };
        responses: {
            /** @description Done. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "id": "bat_mjk4d7f1a93c05e8b2d46c7f10",
                     *       "status": "pending",
                     *       "method": "sepa",
                     *       "currency": "EUR",
                     *       "payoutCount": 300,
                     *       "totalCents": 720000,
                     *       "paidCount": 0,
                     *       "paidCents": 0,
                     *       "skipped": {
                     *         "suspended": 0,
                     *         "excluded": 0,
                     *         "no_payee": 12,
                     *         "other_method": 4,
                     *         "already_pending": 0,
                     *         "below_minimum": 9,
                     *         "no_debtor_address": 0,
                     *         "unfit_amount": 0
                     *       },
                     *       "remainingCount": 0,
                     *       "warningCounts": {
                     *         "payee_changed": 0,
                     *         "payee_shared": 0,
                     *         "payee_failed": 0
                     *       },
                     *       "debtor": {
                     *         "name": "City noise office",
                     *         "iban": "NL91ABNA0417164300",
                     *         "bic": null,
                     *         "address": null
                     *       },
                     *       "executionDate": "2030-05-20",
                     *       "note": "Crowdsensing",
                     *       "decimalMark": ".",
                     *       "reference": null,
                     *       "createdAt": "2030-05-20T12:00:00.000Z",
                     *       "downloadedAt": null,
                     *       "closedAt": null
                     *     }
                     */
                    "application/json": components["schemas"]["PayoutBatch"];
                };
            };
            /** @description `invalid_request`: The request is malformed. */
            400: components["responses"]["invalid_request"];
            /** @description `unauthorized`: A valid key is needed. */
            401: components["responses"]["unauthorized"];
            /** @description `forbidden`: This role may not do that. */
            403: components["responses"]["forbidden"];
            /** @description `not_found`: There is no such resource. */
            404: components["responses"]["not_found"];
            /** @description `wrong_state`: The resource is in the wrong state. */
            409: components["responses"]["wrong_state"];
            /** @description `too_large`: The body is too large. */
            413: components["responses"]["too_large"];
            /** @description `unsupported_media_type`: The body is of a type that is not taken. */
            415: components["responses"]["unsupported_media_type"];
            /** @description `unusable_request`: The request is well-formed but cannot be used. `idempotency_key_reused`: The idempotency key was used for something else. */
            422: components["responses"]["unusable_request-idempotency_key_reused"];
            /** @description `rate_limited`: Too many requests. */
            429: components["responses"]["rate_limited"];
            /** @description `unavailable`: The service cannot do that right now. */
            503: components["responses"]["unavailable"];
        };
    };
    cancelPayoutBatch: {
        parameters: {
            query?: never;
            header?: {
                /** @description Any text of your own. For 24 hours, a repeat with it has no further effect. */
                "Idempotency-Key"?: string;
            };
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: {
            content: {
                /**
                 * @example {
                 *       "force": true
                 *     }
                 */
                "application/json": components["schemas"]["PayoutBatchCancellationInput"];
            };
        };
        responses: {
            /** @description Done. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "id": "bat_mjk4d7f1a93c05e8b2d46c7f10",
                     *       "status": "pending",
                     *       "method": "sepa",
                     *       "currency": "EUR",
                     *       "payoutCount": 300,
                     *       "totalCents": 720000,
                     *       "paidCount": 0,
                     *       "paidCents": 0,
                     *       "skipped": {
                     *         "suspended": 0,
                     *         "excluded": 0,
                     *         "no_payee": 12,
                     *         "other_method": 4,
                     *         "already_pending": 0,
                     *         "below_minimum": 9,
                     *         "no_debtor_address": 0,
                     *         "unfit_amount": 0
                     *       },
                     *       "remainingCount": 0,
                     *       "warningCounts": {
                     *         "payee_changed": 0,
                     *         "payee_shared": 0,
                     *         "payee_failed": 0
                     *       },
                     *       "debtor": {
                     *         "name": "City noise office",
                     *         "iban": "NL91ABNA0417164300",
                     *         "bic": null,
                     *         "address": null
                     *       },
                     *       "executionDate": "2030-05-20",
                     *       "note": "Crowdsensing",
                     *       "decimalMark": ".",
                     *       "reference": null,
                     *       "createdAt": "2030-05-20T12:00:00.000Z",
                     *       "downloadedAt": null,
                     *       "closedAt": null
                     *     }
                     */
                    "application/json": components["schemas"]["PayoutBatch"];
                };
            };
            /** @description `invalid_request`: The request is malformed. */
            400: components["responses"]["invalid_request"];
            /** @description `unauthorized`: A valid key is needed. */
            401: components["responses"]["unauthorized"];
            /** @description `forbidden`: This role may not do that. */
            403: components["responses"]["forbidden"];
            /** @description `not_found`: There is no such resource. */
            404: components["responses"]["not_found"];
            /** @description `wrong_state`: The resource is in the wrong state. */
            409: components["responses"]["wrong_state"];
            /** @description `too_large`: The body is too large. */
            413: components["responses"]["too_large"];
            /** @description `unsupported_media_type`: The body is of a type that is not taken. */
            415: components["responses"]["unsupported_media_type"];
            /** @description `idempotency_key_reused`: The idempotency key was used for something else. */
            422: components["responses"]["idempotency_key_reused"];
            /** @description `rate_limited`: Too many requests. */
            429: components["responses"]["rate_limited"];
            /** @description `unavailable`: The service cannot do that right now. */
            503: components["responses"]["unavailable"];
        };
    };
    getPayoutBatch: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Done. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "id": "bat_mjk4d7f1a93c05e8b2d46c7f10",
                     *       "status": "pending",
                     *       "method": "sepa",
                     *       "currency": "EUR",
                     *       "payoutCount": 300,
                     *       "totalCents": 720000,
                     *       "paidCount": 0,
                     *       "paidCents": 0,
                     *       "skipped": {
                     *         "suspended": 0,
                     *         "excluded": 0,
                     *         "no_payee": 12,
                     *         "other_method": 4,
                     *         "already_pending": 0,
                     *         "below_minimum": 9,
                     *         "no_debtor_address": 0,
                     *         "unfit_amount": 0
                     *       },
                     *       "remainingCount": 0,
                     *       "warningCounts": {
                     *         "payee_changed": 0,
                     *         "payee_shared": 0,
                     *         "payee_failed": 0
                     *       },
                     *       "debtor": {
                     *         "name": "City noise office",
                     *         "iban": "NL91ABNA0417164300",
                     *         "bic": null,
                     *         "address": null
                     *       },
                     *       "executionDate": "2030-05-20",
                     *       "note": "Crowdsensing",
                     *       "decimalMark": ".",
                     *       "reference": null,
                     *       "createdAt": "2030-05-20T12:00:00.000Z",
                     *       "downloadedAt": null,
                     *       "closedAt": null
                     *     }
                     */
                    "application/json": components["schemas"]["PayoutBatch"];
                };
            };
            /** @description `invalid_request`: The request is malformed. */
            400: components["responses"]["invalid_request"];
            /** @description `unauthorized`: A valid key is needed. */
            401: components["responses"]["unauthorized"];
            /** @description `forbidden`: This role may not do that. */
            403: components["responses"]["forbidden"];
            /** @description `not_found`: There is no such resource. */
            404: components["responses"]["not_found"];
            /** @description `rate_limited`: Too many requests. */
            429: components["responses"]["rate_limited"];
            /** @description `unavailable`: The service cannot do that right now. */
            503: components["responses"]["unavailable"];
        };
    };
    getPayoutBatchFile: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Done. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example <?xml version="1.0" encoding="UTF-8"?>
                     *     <Document…
                     */
                    "application/xml": string;
                    "text/csv": string;
                };
            };
            /** @description `invalid_request`: The request is malformed. */
            400: components["responses"]["invalid_request"];
            /** @description `unauthorized`: A valid key is needed. */
            401: components["responses"]["unauthorized"];
            /** @description `forbidden`: This role may not do that. */
            403: components["responses"]["forbidden"];
            /** @description `not_found`: There is no such resource. */
            404: components["responses"]["not_found"];
            /** @description `wrong_state`: The resource is in the wrong state. */
            409: components["responses"]["wrong_state"];
            /** @description `gone`: That was erased. */
            410: components["responses"]["gone"];
            /** @description `rate_limited`: Too many requests. */
            429: components["responses"]["rate_limited"];
            /** @description `unavailable`: The service cannot do that right now. */
            503: components["responses"]["unavailable"];
        };
    };
    listSchedules: {
        parameters: {
            query?: {
                status?: "active" | "stopped";
                /** @description The most items on a page. A page of large items has fewer: read on until `nextCursor` is null. */
                limit?: number;
                /** @description The `nextCursor` of the page before. */
                cursor?: string;
                /** @description `desc` lists the newest first. */
                order?: "asc" | "desc";
                /** @description `csv` streams the whole list. */
                format?: "json" | "csv";
                /** @description In CSV, adds the name beside each id of a person, round, task or schedule. */
                names?: "true" | "false";
                /** @description In CSV, gives times with the offset of this zone. */
                localTimes?: string;
                /** @description In CSV, `units` gives 12.5 under `amount` for 1250 under `amountCents`. */
                money?: "cents" | "units";
            };
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Done. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "items": [
                     *         {
                     *           "id": "sch_mjk3x2f6a91c47e08b5d3f72c6",
                     *           "status": "active",
                     *           "paused": false,
                     *           "graceSeconds": 86400,
                     *           "reviewSeconds": 259200,
                     *           "startWithinSeconds": 1800,
                     *           "minPlanSeconds": 300,
                     *           "minCostCentsPerHour": 1,
                     *           "maxSecondsPerWeek": null,
                     *           "minDeliveredShare": null,
                     *           "maxTasksPerRequester": null,
                     *           "settings": {
                     *             "mechanism": "faim",
                     *             "solver": "stable",
                     *             "alpha": 2,
                     *             "xi": 1,
                     *             "deltaStep": 0.01,
                     *             "patience": 10,
                     *             "minGain": 0.001,
                     *             "seed": 1
                     *           },
                     *           "name": "Night noise",
                     *           "cron": "0 9 * * *",
                     *           "timezone": "Europe/London",
                     *           "openSeconds": 39600,
                     *           "noticeSeconds": 7200,
                     *           "sensingSeconds": 28800,
                     *           "nextOpensAt": "2030-05-21T08:00:00.000Z",
                     *           "createdAt": "2030-05-20T12:00:00.000Z"
                     *         }
                     *       ],
                     *       "nextCursor": null
                     *     }
                     */
                    "application/json": {
                        items: components["schemas"]["Schedule"][];
                        nextCursor: string | null;
                    };
                    "text/csv": string;
                };
            };
            /** @description `invalid_request`: The request is malformed. */
            400: components["responses"]["invalid_request"];
            /** @description `unauthorized`: A valid key is needed. */
            401: components["responses"]["unauthorized"];
            /** @description `forbidden`: This role may not do that. */
            403: components["responses"]["forbidden"];
            /** @description `rate_limited`: Too many requests. */
            429: components["responses"]["rate_limited"];
            /** @description `unavailable`: The service cannot do that right now. */
            503: components["responses"]["unavailable"];
        };
    };
    createSchedule: {
        parameters: {
            query?: never;
            header?: {
                /** @description Any text of your own. For 24 hours, a repeat with it has no further effect. */
                "Idempotency-Key"?: string;
            };
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                /**
                 * @example {
                 *       "name": "Night noise",
                 *       "cron": "0 9 * * *",
                 *       "timezone": "Europe/London",
                 *       "openSeconds": 39600,
                 *       "noticeSeconds": 7200,
                 *       "sensingSeconds": 28800,
                 *       "startWithinSeconds": 1800
                 *     }
                 */
                "application/json": components["schemas"]["NewScheduleInput"];
            };
        };
        responses: {
            /** @description Created. */
            201: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "id": "sch_mjk3x2f6a91c47e08b5d3f72c6",
                     *       "status": "active",
                     *       "paused": false,
                     *       "graceSeconds": 86400,
                     *       "reviewSeconds": 259200,
                     *       "startWithinSeconds": 1800,
                     *       "minPlanSeconds": 300,
                     *       "minCostCentsPerHour": 1,
                     *       "maxSecondsPerWeek": null,
                     *       "minDeliveredShare": null,
                     *       "maxTasksPerRequester": null,
                     *       "settings": {
                     *         "mechanism": "faim",
                     *         "solver": "stable",
                     *         "alpha": 2,
                     *         "xi": 1,
                     *         "deltaStep": 0.01,
                     *         "patience": 10,
                     *         "minGain": 0.001,
                     *         "seed": 1
                     *       },
                     *       "name": "Night noise",
                     *       "cron": "0 9 * * *",
                     *       "timezone": "Europe/London",
                     *       "openSeconds": 39600,
                     *       "noticeSeconds": 7200,
                     *       "sensingSeconds": 28800,
                     *       "nextOpensAt": "2030-05-21T08:00:00.000Z",
                     *       "createdAt": "2030-05-20T12:00:00.000Z"
                     *     }
                     */
                    "application/json": components["schemas"]["Schedule"];
                };
            };
            /** @description `invalid_request`: The request is malformed. */
            400: components["responses"]["invalid_request"];
            /** @description `unauthorized`: A valid key is needed. */
            401: components["responses"]["unauthorized"];
            /** @description `forbidden`: This role may not do that. */
            403: components["responses"]["forbidden"];
            /** @description `too_large`: The body is too large. */
            413: components["responses"]["too_large"];
            /** @description `unsupported_media_type`: The body is of a type that is not taken. */
            415: components["responses"]["unsupported_media_type"];
            /** @description `unusable_request`: The request is well-formed but cannot be used. `limit_exceeded`: A stated limit would be passed. `unsupported_by_solver`: The chosen solver cannot take this. `idempotency_key_reused`: The idempotency key was used for something else. */
            422: components["responses"]["unusable_request-limit_exceeded-unsupported_by_solver-idempotency_key_reused"];
            /** @description `rate_limited`: Too many requests. */
            429: components["responses"]["rate_limited"];
            /** @description `unavailable`: The service cannot do that right now. */
            503: components["responses"]["unavailable"];
        };
    };
    getSchedule: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Done. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "id": "sch_mjk3x2f6a91c47e08b5d3f72c6",
                     *       "status": "active",
                     *       "paused": false,
                     *       "graceSeconds": 86400,
                     *       "reviewSeconds": 259200,
                     *       "startWithinSeconds": 1800,
                     *       "minPlanSeconds": 300,
                     *       "minCostCentsPerHour": 1,
                     *       "maxSecondsPerWeek": null,
                     *       "minDeliveredShare": null,
                     *       "maxTasksPerRequester": null,
                     *       "settings": {
                     *         "mechanism": "faim",
                     *         "solver": "stable",
                     *         "alpha": 2,
                     *         "xi": 1,
                     *         "deltaStep": 0.01,
                     *         "patience": 10,
                     *         "minGain": 0.001,
                     *         "seed": 1
                     *       },
                     *       "name": "Night noise",
                     *       "cron": "0 9 * * *",
                     *       "timezone": "Europe/London",
                     *       "openSeconds": 39600,
                     *       "noticeSeconds": 7200,
                     *       "sensingSeconds": 28800,
                     *       "nextOpensAt": "2030-05-21T08:00:00.000Z",
                     *       "createdAt": "2030-05-20T12:00:00.000Z"
                     *     }
                     */
                    "application/json": components["schemas"]["Schedule"];
                };
            };
            /** @description `invalid_request`: The request is malformed. */
            400: components["responses"]["invalid_request"];
            /** @description `unauthorized`: A valid key is needed. */
            401: components["responses"]["unauthorized"];
            /** @description `forbidden`: This role may not do that. */
            403: components["responses"]["forbidden"];
            /** @description `not_found`: There is no such resource. */
            404: components["responses"]["not_found"];
            /** @description `rate_limited`: Too many requests. */
            429: components["responses"]["rate_limited"];
            /** @description `unavailable`: The service cannot do that right now. */
            503: components["responses"]["unavailable"];
        };
    };
    stopSchedule: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Done. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "id": "sch_mjk3x2f6a91c47e08b5d3f72c6",
                     *       "status": "active",
                     *       "paused": false,
                     *       "graceSeconds": 86400,
                     *       "reviewSeconds": 259200,
                     *       "startWithinSeconds": 1800,
                     *       "minPlanSeconds": 300,
                     *       "minCostCentsPerHour": 1,
                     *       "maxSecondsPerWeek": null,
                     *       "minDeliveredShare": null,
                     *       "maxTasksPerRequester": null,
                     *       "settings": {
                     *         "mechanism": "faim",
                     *         "solver": "stable",
                     *         "alpha": 2,
                     *         "xi": 1,
                     *         "deltaStep": 0.01,
                     *         "patience": 10,
                     *         "minGain": 0.001,
                     *         "seed": 1
                     *       },
                     *       "name": "Night noise",
                     *       "cron": "0 9 * * *",
                     *       "timezone": "Europe/London",
                     *       "openSeconds": 39600,
                     *       "noticeSeconds": 7200,
                     *       "sensingSeconds": 28800,
                     *       "nextOpensAt": "2030-05-21T08:00:00.000Z",
                     *       "createdAt": "2030-05-20T12:00:00.000Z"
                     *     }
                     */
                    "application/json": components["schemas"]["Schedule"];
                };
            };
            /** @description `invalid_request`: The request is malformed. */
            400: components["responses"]["invalid_request"];
            /** @description `unauthorized`: A valid key is needed. */
            401: components["responses"]["unauthorized"];
            /** @description `forbidden`: This role may not do that. */
            403: components["responses"]["forbidden"];
            /** @description `not_found`: There is no such resource. */
            404: components["responses"]["not_found"];
            /** @description `too_large`: The body is too large. */
            413: components["responses"]["too_large"];
            /** @description `unsupported_media_type`: The body is of a type that is not taken. */
            415: components["responses"]["unsupported_media_type"];
            /** @description `rate_limited`: Too many requests. */
            429: components["responses"]["rate_limited"];
            /** @description `unavailable`: The service cannot do that right now. */
            503: components["responses"]["unavailable"];
        };
    };
    changeSchedule: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: {
            content: {
                /**
                 * @example {
                 *       "cron": "0 9 * * 1-5"
                 *     }
                 */
                "application/json": components["schemas"]["ScheduleChangeInput"];
            };
        };
        responses: {
            /** @description Done. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "id": "sch_mjk3x2f6a91c47e08b5d3f72c6",
                     *       "status": "active",
                     *       "paused": false,
                     *       "graceSeconds": 86400,
                     *       "reviewSeconds": 259200,
                     *       "startWithinSeconds": 1800,
                     *       "minPlanSeconds": 300,
                     *       "minCostCentsPerHour": 1,
                     *       "maxSecondsPerWeek": null,
                     *       "minDeliveredShare": null,
                     *       "maxTasksPerRequester": null,
                     *       "settings": {
                     *         "mechanism": "faim",
                     *         "solver": "stable",
                     *         "alpha": 2,
                     *         "xi": 1,
                     *         "deltaStep": 0.01,
                     *         "patience": 10,
                     *         "minGain": 0.001,
                     *         "seed": 1
                     *       },
                     *       "name": "Night noise",
                     *       "cron": "0 9 * * *",
                     *       "timezone": "Europe/London",
                     *       "openSeconds": 39600,
                     *       "noticeSeconds": 7200,
                     *       "sensingSeconds": 28800,
                     *       "nextOpensAt": "2030-05-21T08:00:00.000Z",
                     *       "createdAt": "2030-05-20T12:00:00.000Z"
                     *     }
                     */
                    "application/json": components["schemas"]["Schedule"];
                };
            };
            /** @description `invalid_request`: The request is malformed. */
            400: components["responses"]["invalid_request"];
            /** @description `unauthorized`: A valid key is needed. */
            401: components["responses"]["unauthorized"];
            /** @description `forbidden`: This role may not do that. */
            403: components["responses"]["forbidden"];
            /** @description `not_found`: There is no such resource. */
            404: components["responses"]["not_found"];
            /** @description `wrong_state`: The resource is in the wrong state. */
            409: components["responses"]["wrong_state"];
            /** @description `too_large`: The body is too large. */
            413: components["responses"]["too_large"];
            /** @description `unsupported_media_type`: The body is of a type that is not taken. */
            415: components["responses"]["unsupported_media_type"];
            /** @description `unusable_request`: The request is well-formed but cannot be used. `unsupported_by_solver`: The chosen solver cannot take this. */
            422: components["responses"]["unusable_request-unsupported_by_solver"];
            /** @description `rate_limited`: Too many requests. */
            429: components["responses"]["rate_limited"];
            /** @description `unavailable`: The service cannot do that right now. */
            503: components["responses"]["unavailable"];
        };
    };
    listCampaigns: {
        parameters: {
            query?: {
                status?: "draft" | "running" | "paused" | "ended";
                requesterId?: string;
                /** @description The most items on a page. A page of large items has fewer: read on until `nextCursor` is null. */
                limit?: number;
                /** @description The `nextCursor` of the page before. */
                cursor?: string;
                /** @description `desc` lists the newest first. */
                order?: "asc" | "desc";
                /** @description `csv` streams the whole list. */
                format?: "json" | "csv";
                /** @description In CSV, adds the name beside each id of a person, round, task or schedule. */
                names?: "true" | "false";
                /** @description In CSV, gives times with the offset of this zone. */
                localTimes?: string;
                /** @description In CSV, `units` gives 12.5 under `amount` for 1250 under `amountCents`. */
                money?: "cents" | "units";
            };
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Done. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "items": [
                     *         {
                     *           "id": "cmp_mjk3x1c5d82a60f4b97e13a8d4",
                     *           "status": "running",
                     *           "name": "May street noise",
                     *           "sensor": "noise",
                     *           "unit": "dB(A)",
                     *           "browserSensing": true,
                     *           "startsOn": "2030-05-01",
                     *           "endsOn": "2030-05-31",
                     *           "timezone": "Europe/Brussels",
                     *           "hours": [
                     *             {
                     *               "from": "06:00",
                     *               "to": "22:00"
                     *             }
                     *           ],
                     *           "budgetCents": 500000,
                     *           "pay": {
                     *             "wageCentsPerHour": 1400
                     *           },
                     *           "description": null,
                     *           "terms": null,
                     *           "termsVersion": 0,
                     *           "language": "en",
                     *           "translations": {
                     *             "fr": {
                     *               "name": "Le bruit des rues en mai"
                     *             }
                     *           },
                     *           "open": false,
                     *           "sensedBy": "people",
                     *           "intervalSeconds": 60,
                     *           "minValue": null,
                     *           "maxValue": null,
                     *           "planAt": "17:00",
                     *           "graceSeconds": 86400,
                     *           "reviewSeconds": 259200,
                     *           "startWithinSeconds": null,
                     *           "minPlanSeconds": 3600,
                     *           "maxSecondsPerWeek": null,
                     *           "minDeliveredShare": null,
                     *           "nextPlanAt": "2030-05-20T15:00:00.000Z",
                     *           "createdAt": "2030-05-20T12:00:00.000Z",
                     *           "startedAt": "2030-05-20T12:00:00.000Z",
                     *           "endedAt": null,
                     *           "requesterId": "req_mjk3x4m8e03b79d1a5f26c8047"
                     *         }
                     *       ],
                     *       "nextCursor": null
                     *     }
                     */
                    "application/json": {
                        items: components["schemas"]["ListedCampaign"][];
                        nextCursor: string | null;
                    };
                    "text/csv": string;
                };
            };
            /** @description `invalid_request`: The request is malformed. */
            400: components["responses"]["invalid_request"];
            /** @description `unauthorized`: A valid key is needed. */
            401: components["responses"]["unauthorized"];
            /** @description `forbidden`: This role may not do that. */
            403: components["responses"]["forbidden"];
            /** @description `rate_limited`: Too many requests. */
            429: components["responses"]["rate_limited"];
            /** @description `unavailable`: The service cannot do that right now. */
            503: components["responses"]["unavailable"];
        };
    };
    createCampaign: {
        parameters: {
            query?: {
                /** @description Stores nothing, and answers with the forecast. */
                dryRun?: boolean;
            };
            header?: {
                /** @description Any text of your own. For 24 hours, a repeat with it has no further effect. */
                "Idempotency-Key"?: string;
            };
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                /**
                 * @example {
                 *       "name": "May street noise",
                 *       "sensor": "noise",
                 *       "unit": "dB(A)",
                 *       "browserSensing": true,
                 *       "startsOn": "2030-05-01",
                 *       "endsOn": "2030-05-31",
                 *       "timezone": "Europe/Brussels",
                 *       "hours": [
                 *         {
                 *           "from": "06:00",
                 *           "to": "22:00"
                 *         }
                 *       ],
                 *       "budgetCents": 500000,
                 *       "pay": {
                 *         "wageCentsPerHour": 1400
                 *       },
                 *       "places": [
                 *         {
                 *           "name": "Mill Lane",
                 *           "area": {
                 *             "lat": 50.8467,
                 *             "lon": 4.3525,
                 *             "radiusMeters": 150
                 *           }
                 *         }
                 *       ]
                 *     }
                 */
                "application/json": components["schemas"]["NewCampaignInput"];
            };
        };
        responses: {
            /** @description With `dryRun`, the forecast. It needs no `requesterId`. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "id": "cmp_mjk3x1c5d82a60f4b97e13a8d4",
                     *       "status": "running",
                     *       "name": "May street noise",
                     *       "sensor": "noise",
                     *       "unit": "dB(A)",
                     *       "browserSensing": true,
                     *       "startsOn": "2030-05-01",
                     *       "endsOn": "2030-05-31",
                     *       "timezone": "Europe/Brussels",
                     *       "hours": [
                     *         {
                     *           "from": "06:00",
                     *           "to": "22:00"
                     *         }
                     *       ],
                     *       "budgetCents": 500000,
                     *       "pay": {
                     *         "wageCentsPerHour": 1400
                     *       },
                     *       "description": null,
                     *       "terms": null,
                     *       "termsVersion": 0,
                     *       "language": "en",
                     *       "translations": {
                     *         "fr": {
                     *           "name": "Le bruit des rues en mai"
                     *         }
                     *       },
                     *       "open": false,
                     *       "sensedBy": "people",
                     *       "intervalSeconds": 60,
                     *       "minValue": null,
                     *       "maxValue": null,
                     *       "planAt": "17:00",
                     *       "graceSeconds": 86400,
                     *       "reviewSeconds": 259200,
                     *       "startWithinSeconds": null,
                     *       "minPlanSeconds": 3600,
                     *       "maxSecondsPerWeek": null,
                     *       "minDeliveredShare": null,
                     *       "nextPlanAt": "2030-05-20T15:00:00.000Z",
                     *       "createdAt": "2030-05-20T12:00:00.000Z",
                     *       "startedAt": "2030-05-20T12:00:00.000Z",
                     *       "endedAt": null,
                     *       "requesterId": "req_mjk3x4m8e03b79d1a5f26c8047",
                     *       "places": [
                     *         {
                     *           "id": "plc_mjk3x1c5e47b09a2d6f58c31b7",
                     *           "name": "Mill Lane",
                     *           "area": {
                     *             "lat": 50.8467,
                     *             "lon": 4.3525,
                     *             "radiusMeters": 150
                     *           },
                     *           "atOnce": 1
                     *         }
                     *       ]
                     *     }
                     */
                    "application/json": components["schemas"]["Campaign"] | components["schemas"]["Forecast"];
                };
            };
            /** @description The draft. */
            201: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "id": "cmp_mjk3x1c5d82a60f4b97e13a8d4",
                     *       "status": "running",
                     *       "name": "May street noise",
                     *       "sensor": "noise",
                     *       "unit": "dB(A)",
                     *       "browserSensing": true,
                     *       "startsOn": "2030-05-01",
                     *       "endsOn": "2030-05-31",
                     *       "timezone": "Europe/Brussels",
                     *       "hours": [
                     *         {
                     *           "from": "06:00",
                     *           "to": "22:00"
                     *         }
                     *       ],
                     *       "budgetCents": 500000,
                     *       "pay": {
                     *         "wageCentsPerHour": 1400
                     *       },
                     *       "description": null,
                     *       "terms": null,
                     *       "termsVersion": 0,
                     *       "language": "en",
                     *       "translations": {
                     *         "fr": {
                     *           "name": "Le bruit des rues en mai"
                     *         }
                     *       },
                     *       "open": false,
                     *       "sensedBy": "people",
                     *       "intervalSeconds": 60,
                     *       "minValue": null,
                     *       "maxValue": null,
                     *       "planAt": "17:00",
                     *       "graceSeconds": 86400,
                     *       "reviewSeconds": 259200,
                     *       "startWithinSeconds": null,
                     *       "minPlanSeconds": 3600,
                     *       "maxSecondsPerWeek": null,
                     *       "minDeliveredShare": null,
                     *       "nextPlanAt": "2030-05-20T15:00:00.000Z",
                     *       "createdAt": "2030-05-20T12:00:00.000Z",
                     *       "startedAt": "2030-05-20T12:00:00.000Z",
                     *       "endedAt": null,
                     *       "requesterId": "req_mjk3x4m8e03b79d1a5f26c8047",
                     *       "places": [
                     *         {
                     *           "id": "plc_mjk3x1c5e47b09a2d6f58c31b7",
                     *           "name": "Mill Lane",
                     *           "area": {
                     *             "lat": 50.8467,
                     *             "lon": 4.3525,
                     *             "radiusMeters": 150
                     *           },
                     *           "atOnce": 1
                     *         }
                     *       ]
                     *     }
                     */
                    "application/json": components["schemas"]["Campaign"] | components["schemas"]["Forecast"];
                };
            };
            /** @description `invalid_request`: The request is malformed. */
            400: components["responses"]["invalid_request"];
            /** @description `unauthorized`: A valid key is needed. */
            401: components["responses"]["unauthorized"];
            /** @description `forbidden`: This role may not do that. `suspended`: The participant is suspended. */
            403: components["responses"]["forbidden-suspended"];
            /** @description `too_large`: The body is too large. */
            413: components["responses"]["too_large"];
            /** @description `unsupported_media_type`: The body is of a type that is not taken. */
            415: components["responses"]["unsupported_media_type"];
            /** @description `unusable_request`: The request is well-formed but cannot be used. `limit_exceeded`: A stated limit would be passed. `idempotency_key_reused`: The idempotency key was used for something else. */
            422: components["responses"]["unusable_request-limit_exceeded-idempotency_key_reused"];
            /** @description `rate_limited`: Too many requests. */
            429: components["responses"]["rate_limited"];
            /** @description `unavailable`: The service cannot do that right now. */
            503: components["responses"]["unavailable"];
        };
    };
    getCampaign: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Done. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "id": "cmp_mjk3x1c5d82a60f4b97e13a8d4",
                     *       "status": "running",
                     *       "name": "May street noise",
                     *       "sensor": "noise",
                     *       "unit": "dB(A)",
                     *       "browserSensing": true,
                     *       "startsOn": "2030-05-01",
                     *       "endsOn": "2030-05-31",
                     *       "timezone": "Europe/Brussels",
                     *       "hours": [
                     *         {
                     *           "from": "06:00",
                     *           "to": "22:00"
                     *         }
                     *       ],
                     *       "budgetCents": 500000,
                     *       "pay": {
                     *         "wageCentsPerHour": 1400
                     *       },
                     *       "description": null,
                     *       "terms": null,
                     *       "termsVersion": 0,
                     *       "language": "en",
                     *       "translations": {
                     *         "fr": {
                     *           "name": "Le bruit des rues en mai"
                     *         }
                     *       },
                     *       "open": false,
                     *       "sensedBy": "people",
                     *       "intervalSeconds": 60,
                     *       "minValue": null,
                     *       "maxValue": null,
                     *       "planAt": "17:00",
                     *       "graceSeconds": 86400,
                     *       "reviewSeconds": 259200,
                     *       "startWithinSeconds": null,
                     *       "minPlanSeconds": 3600,
                     *       "maxSecondsPerWeek": null,
                     *       "minDeliveredShare": null,
                     *       "nextPlanAt": "2030-05-20T15:00:00.000Z",
                     *       "createdAt": "2030-05-20T12:00:00.000Z",
                     *       "startedAt": "2030-05-20T12:00:00.000Z",
                     *       "endedAt": null,
                     *       "requesterId": "req_mjk3x4m8e03b79d1a5f26c8047",
                     *       "places": [
                     *         {
                     *           "id": "plc_mjk3x1c5e47b09a2d6f58c31b7",
                     *           "name": "Mill Lane",
                     *           "area": {
                     *             "lat": 50.8467,
                     *             "lon": 4.3525,
                     *             "radiusMeters": 150
                     *           },
                     *           "atOnce": 1
                     *         }
                     *       ]
                     *     }
                     */
                    "application/json": components["schemas"]["Campaign"];
                };
            };
            /** @description `invalid_request`: The request is malformed. */
            400: components["responses"]["invalid_request"];
            /** @description `unauthorized`: A valid key is needed. */
            401: components["responses"]["unauthorized"];
            /** @description `forbidden`: This role may not do that. */
            403: components["responses"]["forbidden"];
            /** @description `not_found`: There is no such resource. */
            404: components["responses"]["not_found"];
            /** @description `rate_limited`: Too many requests. */
            429: components["responses"]["rate_limited"];
            /** @description `unavailable`: The service cannot do that right now. */
            503: components["responses"]["unavailable"];
        };
    };
    changeCampaign: {
        parameters: {
            query?: {
                /** @description Stores nothing, and answers with the forecast. */
                dryRun?: boolean;
            };
            header?: never;
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: {
            content: {
                /**
                 * @example {
                 *       "budgetCents": 600000
                 *     }
                 */
                "application/json": components["schemas"]["CampaignChangeInput"];
            };
        };
        responses: {
            /** @description Done. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "id": "cmp_mjk3x1c5d82a60f4b97e13a8d4",
                     *       "status": "running",
                     *       "name": "May street noise",
                     *       "sensor": "noise",
                     *       "unit": "dB(A)",
                     *       "browserSensing": true,
                     *       "startsOn": "2030-05-01",
                     *       "endsOn": "2030-05-31",
                     *       "timezone": "Europe/Brussels",
                     *       "hours": [
                     *         {
                     *           "from": "06:00",
                     *           "to": "22:00"
                     *         }
                     *       ],
                     *       "budgetCents": 500000,
                     *       "pay": {
                     *         "wageCentsPerHour": 1400
                     *       },
                     *       "description": null,
                     *       "terms": null,
                     *       "termsVersion": 0,
                     *       "language": "en",
                     *       "translations": {
                     *         "fr": {
                     *           "name": "Le bruit des rues en mai"
                     *         }
                     *       },
                     *       "open": false,
                     *       "sensedBy": "people",
                     *       "intervalSeconds": 60,
                     *       "minValue": null,
                     *       "maxValue": null,
                     *       "planAt": "17:00",
                     *       "graceSeconds": 86400,
                     *       "reviewSeconds": 259200,
                     *       "startWithinSeconds": null,
                     *       "minPlanSeconds": 3600,
                     *       "maxSecondsPerWeek": null,
                     *       "minDeliveredShare": null,
                     *       "nextPlanAt": "2030-05-20T15:00:00.000Z",
                     *       "createdAt": "2030-05-20T12:00:00.000Z",
                     *       "startedAt": "2030-05-20T12:00:00.000Z",
                     *       "endedAt": null,
                     *       "requesterId": "req_mjk3x4m8e03b79d1a5f26c8047",
                     *       "places": [
                     *         {
                     *           "id": "plc_mjk3x1c5e47b09a2d6f58c31b7",
                     *           "name": "Mill Lane",
                     *           "area": {
                     *             "lat": 50.8467,
                     *             "lon": 4.3525,
                     *             "radiusMeters": 150
                     *           },
                     *           "atOnce": 1
                     *         }
                     *       ]
                     *     }
                     */
                    "application/json": components["schemas"]["Campaign"] | components["schemas"]["Forecast"];
                };
            };
            /** @description `invalid_request`: The request is malformed. */
            400: components["responses"]["invalid_request"];
            /** @description `unauthorized`: A valid key is needed. */
            401: components["responses"]["unauthorized"];
            /** @description `forbidden`: This role may not do that. `suspended`: The participant is suspended. */
            403: components["responses"]["forbidden-suspended"];
            /** @description `not_found`: There is no such resource. */
            404: components["responses"]["not_found"];
            /** @description `wrong_state`: The resource is in the wrong state. */
            409: components["responses"]["wrong_state"];
            /** @description `too_large`: The body is too large. */
            413: components["responses"]["too_large"];
            /** @description `unsupported_media_type`: The body is of a type that is not taken. */
            415: components["responses"]["unsupported_media_type"];
            /** @description `unusable_request`: The request is well-formed but cannot be used. `limit_exceeded`: A stated limit would be passed. */
            422: components["responses"]["unusable_request-limit_exceeded"];
            /** @description `rate_limited`: Too many requests. */
            429: components["responses"]["rate_limited"];
            /** @description `unavailable`: The service cannot do that right now. */
            503: components["responses"]["unavailable"];
        };
    };
    startCampaign: {
        parameters: {
            query?: never;
            header?: {
                /** @description Any text of your own. For 24 hours, a repeat with it has no further effect. */
                "Idempotency-Key"?: string;
            };
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Done. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "id": "cmp_mjk3x1c5d82a60f4b97e13a8d4",
                     *       "status": "running",
                     *       "name": "May street noise",
                     *       "sensor": "noise",
                     *       "unit": "dB(A)",
                     *       "browserSensing": true,
                     *       "startsOn": "2030-05-01",
                     *       "endsOn": "2030-05-31",
                     *       "timezone": "Europe/Brussels",
                     *       "hours": [
                     *         {
                     *           "from": "06:00",
                     *           "to": "22:00"
                     *         }
                     *       ],
                     *       "budgetCents": 500000,
                     *       "pay": {
                     *         "wageCentsPerHour": 1400
                     *       },
                     *       "description": null,
                     *       "terms": null,
                     *       "termsVersion": 0,
                     *       "language": "en",
                     *       "translations": {
                     *         "fr": {
                     *           "name": "Le bruit des rues en mai"
                     *         }
                     *       },
                     *       "open": false,
                     *       "sensedBy": "people",
                     *       "intervalSeconds": 60,
                     *       "minValue": null,
                     *       "maxValue": null,
                     *       "planAt": "17:00",
                     *       "graceSeconds": 86400,
                     *       "reviewSeconds": 259200,
                     *       "startWithinSeconds": null,
                     *       "minPlanSeconds": 3600,
                     *       "maxSecondsPerWeek": null,
                     *       "minDeliveredShare": null,
                     *       "nextPlanAt": "2030-05-20T15:00:00.000Z",
                     *       "createdAt": "2030-05-20T12:00:00.000Z",
                     *       "startedAt": "2030-05-20T12:00:00.000Z",
                     *       "endedAt": null,
                     *       "requesterId": "req_mjk3x4m8e03b79d1a5f26c8047",
                     *       "places": [
                     *         {
                     *           "id": "plc_mjk3x1c5e47b09a2d6f58c31b7",
                     *           "name": "Mill Lane",
                     *           "area": {
                     *             "lat": 50.8467,
                     *             "lon": 4.3525,
                     *             "radiusMeters": 150
                     *           },
                     *           "atOnce": 1
                     *         }
                     *       ]
                     *     }
                     */
                    "application/json": components["schemas"]["Campaign"];
                };
            };
            /** @description `invalid_request`: The request is malformed. */
            400: components["responses"]["invalid_request"];
            /** @description `unauthorized`: A valid key is needed. */
            401: components["responses"]["unauthorized"];
            /** @description `forbidden`: This role may not do that. */
            403: components["responses"]["forbidden"];
            /** @description `not_found`: There is no such resource. */
            404: components["responses"]["not_found"];
            /** @description `wrong_state`: The resource is in the wrong state. */
            409: components["responses"]["wrong_state"];
            /** @description `too_large`: The body is too large. */
            413: components["responses"]["too_large"];
            /** @description `unsupported_media_type`: The body is of a type that is not taken. */
            415: components["responses"]["unsupported_media_type"];
            /** @description `unusable_request`: The request is well-formed but cannot be used. `idempotency_key_reused`: The idempotency key was used for something else. */
            422: components["responses"]["unusable_request-idempotency_key_reused"];
            /** @description `rate_limited`: Too many requests. */
            429: components["responses"]["rate_limited"];
            /** @description `unavailable`: The service cannot do that right now. */
            503: components["responses"]["unavailable"];
        };
    };
    pauseCampaign: {
        parameters: {
            query?: never;
            header?: {
                /** @description Any text of your own. For 24 hours, a repeat with it has no further effect. */
                "Idempotency-Key"?: string;
            };
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Done. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "id": "cmp_mjk3x1c5d82a60f4b97e13a8d4",
                     *       "status": "running",
                     *       "name": "May street noise",
                     *       "sensor": "noise",
                     *       "unit": "dB(A)",
                     *       "browserSensing": true,
                     *       "startsOn": "2030-05-01",
                     *       "endsOn": "2030-05-31",
                     *       "timezone": "Europe/Brussels",
                     *       "hours": [
                     *         {
                     *           "from": "06:00",
                     *           "to": "22:00"
                     *         }
                     *       ],
                     *       "budgetCents": 500000,
                     *       "pay": {
                     *         "wageCentsPerHour": 1400
                     *       },
                     *       "description": null,
                     *       "terms": null,
                     *       "termsVersion": 0,
                     *       "language": "en",
                     *       "translations": {
                     *         "fr": {
                     *           "name": "Le bruit des rues en mai"
                     *         }
                     *       },
                     *       "open": false,
                     *       "sensedBy": "people",
                     *       "intervalSeconds": 60,
                     *       "minValue": null,
                     *       "maxValue": null,
                     *       "planAt": "17:00",
                     *       "graceSeconds": 86400,
                     *       "reviewSeconds": 259200,
                     *       "startWithinSeconds": null,
                     *       "minPlanSeconds": 3600,
                     *       "maxSecondsPerWeek": null,
                     *       "minDeliveredShare": null,
                     *       "nextPlanAt": "2030-05-20T15:00:00.000Z",
                     *       "createdAt": "2030-05-20T12:00:00.000Z",
                     *       "startedAt": "2030-05-20T12:00:00.000Z",
                     *       "endedAt": null,
                     *       "requesterId": "req_mjk3x4m8e03b79d1a5f26c8047",
                     *       "places": [
                     *         {
                     *           "id": "plc_mjk3x1c5e47b09a2d6f58c31b7",
                     *           "name": "Mill Lane",
                     *           "area": {
                     *             "lat": 50.8467,
                     *             "lon": 4.3525,
                     *             "radiusMeters": 150
                     *           },
                     *           "atOnce": 1
                     *         }
                     *       ]
                     *     }
                     */
                    "application/json": components["schemas"]["Campaign"];
                };
            };
            /** @description `invalid_request`: The request is malformed. */
            400: components["responses"]["invalid_request"];
            /** @description `unauthorized`: A valid key is needed. */
            401: components["responses"]["unauthorized"];
            /** @description `forbidden`: This role may not do that. `suspended`: The participant is suspended. */
            403: components["responses"]["forbidden-suspended"];
            /** @description `not_found`: There is no such resource. */
            404: components["responses"]["not_found"];
            /** @description `wrong_state`: The resource is in the wrong state. */
            409: components["responses"]["wrong_state"];
            /** @description `too_large`: The body is too large. */
            413: components["responses"]["too_large"];
            /** @description `unsupported_media_type`: The body is of a type that is not taken. */
            415: components["responses"]["unsupported_media_type"];
            /** @description `unusable_request`: The request is well-formed but cannot be used. `idempotency_key_reused`: The idempotency key was used for something else. */
            422: components["responses"]["unusable_request-idempotency_key_reused"];
            /** @description `rate_limited`: Too many requests. */
            429: components["responses"]["rate_limited"];
            /** @description `unavailable`: The service cannot do that right now. */
            503: components["responses"]["unavailable"];
        };
    };
    resumeCampaign: {
        parameters: {
            query?: never;
            header?: {
                /** @description Any text of your own. For 24 hours, a repeat with it has no further effect. */
                "Idempotency-Key"?: string;
            };
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Done. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "id": "cmp_mjk3x1c5d82a60f4b97e13a8d4",
                     *       "status": "running",
                     *       "name": "May street noise",
                     *       "sensor": "noise",
                     *       "unit": "dB(A)",
                     *       "browserSensing": true,
                     *       "startsOn": "2030-05-01",
                     *       "endsOn": "2030-05-31",
                     *       "timezone": "Europe/Brussels",
                     *       "hours": [
                     *         {
                     *           "from": "06:00",
                     *           "to": "22:00"
                     *         }
                     *       ],
                     *       "budgetCents": 500000,
                     *       "pay": {
                     *         "wageCentsPerHour": 1400
                     *       },
                     *       "description": null,
                     *       "terms": null,
                     *       "termsVersion": 0,
                     *       "language": "en",
                     *       "translations": {
                     *         "fr": {
                     *           "name": "Le bruit des rues en mai"
                     *         }
                     *       },
                     *       "open": false,
                     *       "sensedBy": "people",
                     *       "intervalSeconds": 60,
                     *       "minValue": null,
                     *       "maxValue": null,
                     *       "planAt": "17:00",
                     *       "graceSeconds": 86400,
                     *       "reviewSeconds": 259200,
                     *       "startWithinSeconds": null,
                     *       "minPlanSeconds": 3600,
                     *       "maxSecondsPerWeek": null,
                     *       "minDeliveredShare": null,
                     *       "nextPlanAt": "2030-05-20T15:00:00.000Z",
                     *       "createdAt": "2030-05-20T12:00:00.000Z",
                     *       "startedAt": "2030-05-20T12:00:00.000Z",
                     *       "endedAt": null,
                     *       "requesterId": "req_mjk3x4m8e03b79d1a5f26c8047",
                     *       "places": [
                     *         {
                     *           "id": "plc_mjk3x1c5e47b09a2d6f58c31b7",
                     *           "name": "Mill Lane",
                     *           "area": {
                     *             "lat": 50.8467,
                     *             "lon": 4.3525,
                     *             "radiusMeters": 150
                     *           },
                     *           "atOnce": 1
                     *         }
                     *       ]
                     *     }
                     */
                    "application/json": components["schemas"]["Campaign"];
                };
            };
            /** @description `invalid_request`: The request is malformed. */
            400: components["responses"]["invalid_request"];
            /** @description `unauthorized`: A valid key is needed. */
            401: components["responses"]["unauthorized"];
            /** @description `forbidden`: This role may not do that. */
            403: components["responses"]["forbidden"];
            /** @description `not_found`: There is no such resource. */
            404: components["responses"]["not_found"];
            /** @description `wrong_state`: The resource is in the wrong state. */
            409: components["responses"]["wrong_state"];
            /** @description `too_large`: The body is too large. */
            413: components["responses"]["too_large"];
            /** @description `unsupported_media_type`: The body is of a type that is not taken. */
            415: components["responses"]["unsupported_media_type"];
            /** @description `unusable_request`: The request is well-formed but cannot be used. `idempotency_key_reused`: The idempotency key was used for something else. */
            422: components["responses"]["unusable_request-idempotency_key_reused"];
            /** @description `rate_limited`: Too many requests. */
            429: components["responses"]["rate_limited"];
            /** @description `unavailable`: The service cannot do that right now. */
            503: components["responses"]["unavailable"];
        };
    };
    endCampaign: {
        parameters: {
            query?: never;
            header?: {
                /** @description Any text of your own. For 24 hours, a repeat with it has no further effect. */
                "Idempotency-Key"?: string;
            };
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Done. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "id": "cmp_mjk3x1c5d82a60f4b97e13a8d4",
                     *       "status": "running",
                     *       "name": "May street noise",
                     *       "sensor": "noise",
                     *       "unit": "dB(A)",
                     *       "browserSensing": true,
                     *       "startsOn": "2030-05-01",
                     *       "endsOn": "2030-05-31",
                     *       "timezone": "Europe/Brussels",
                     *       "hours": [
                     *         {
                     *           "from": "06:00",
                     *           "to": "22:00"
                     *         }
                     *       ],
                     *       "budgetCents": 500000,
                     *       "pay": {
                     *         "wageCentsPerHour": 1400
                     *       },
                     *       "description": null,
                     *       "terms": null,
                     *       "termsVersion": 0,
                     *       "language": "en",
                     *       "translations": {
                     *         "fr": {
                     *           "name": "Le bruit des rues en mai"
                     *         }
                     *       },
                     *       "open": false,
                     *       "sensedBy": "people",
                     *       "intervalSeconds": 60,
                     *       "minValue": null,
                     *       "maxValue": null,
                     *       "planAt": "17:00",
                     *       "graceSeconds": 86400,
                     *       "reviewSeconds": 259200,
                     *       "startWithinSeconds": null,
                     *       "minPlanSeconds": 3600,
                     *       "maxSecondsPerWeek": null,
                     *       "minDeliveredShare": null,
                     *       "nextPlanAt": "2030-05-20T15:00:00.000Z",
                     *       "createdAt": "2030-05-20T12:00:00.000Z",
                     *       "startedAt": "2030-05-20T12:00:00.000Z",
                     *       "endedAt": null,
                     *       "requesterId": "req_mjk3x4m8e03b79d1a5f26c8047",
                     *       "places": [
                     *         {
                     *           "id": "plc_mjk3x1c5e47b09a2d6f58c31b7",
                     *           "name": "Mill Lane",
                     *           "area": {
                     *             "lat": 50.8467,
                     *             "lon": 4.3525,
                     *             "radiusMeters": 150
                     *           },
                     *           "atOnce": 1
                     *         }
                     *       ]
                     *     }
                     */
                    "application/json": components["schemas"]["Campaign"];
                };
            };
            /** @description `invalid_request`: The request is malformed. */
            400: components["responses"]["invalid_request"];
            /** @description `unauthorized`: A valid key is needed. */
            401: components["responses"]["unauthorized"];
            /** @description `forbidden`: This role may not do that. `suspended`: The participant is suspended. */
            403: components["responses"]["forbidden-suspended"];
            /** @description `not_found`: There is no such resource. */
            404: components["responses"]["not_found"];
            /** @description `wrong_state`: The resource is in the wrong state. */
            409: components["responses"]["wrong_state"];
            /** @description `too_large`: The body is too large. */
            413: components["responses"]["too_large"];
            /** @description `unsupported_media_type`: The body is of a type that is not taken. */
            415: components["responses"]["unsupported_media_type"];
            /** @description `unusable_request`: The request is well-formed but cannot be used. `idempotency_key_reused`: The idempotency key was used for something else. */
            422: components["responses"]["unusable_request-idempotency_key_reused"];
            /** @description `rate_limited`: Too many requests. */
            429: components["responses"]["rate_limited"];
            /** @description `unavailable`: The service cannot do that right now. */
            503: components["responses"]["unavailable"];
        };
    };
    getMember: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                id: string;
                workerId: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Done. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "campaignId": "cmp_mjk3x1c5d82a60f4b97e13a8d4",
                     *       "workerId": "wrk_mjk3x6q2b84d10c7e9a35f6128",
                     *       "name": "Ada",
                     *       "state": "active",
                     *       "needsConsent": false,
                     *       "termsVersion": 1,
                     *       "consentedAt": "2030-05-20T12:00:00.000Z",
                     *       "enrolledById": null,
                     *       "availability": [
                     *         {
                     *           "from": "17:00",
                     *           "to": "21:00"
                     *         }
                     *       ],
                     *       "maxSeconds": 7200,
                     *       "location": null,
                     *       "rangeMeters": null,
                     *       "deviceId": null,
                     *       "browserOnly": false,
                     *       "placeIds": null,
                     *       "awayUntil": null,
                     *       "costCentsPerHour": null,
                     *       "plannedSeconds": 14400,
                     *       "deliveredSeconds": 14400,
                     *       "paidCents": 5600,
                     *       "noShowCount": 0,
                     *       "invitedAt": "2030-05-20T12:00:00.000Z",
                     *       "joinedAt": "2030-05-20T12:00:00.000Z"
                     *     }
                     */
                    "application/json": components["schemas"]["Member"];
                };
            };
            /** @description `invalid_request`: The request is malformed. */
            400: components["responses"]["invalid_request"];
            /** @description `unauthorized`: A valid key is needed. */
            401: components["responses"]["unauthorized"];
            /** @description `forbidden`: This role may not do that. */
            403: components["responses"]["forbidden"];
            /** @description `not_found`: There is no such resource. */
            404: components["responses"]["not_found"];
            /** @description `rate_limited`: Too many requests. */
            429: components["responses"]["rate_limited"];
            /** @description `unavailable`: The service cannot do that right now. */
            503: components["responses"]["unavailable"];
        };
    };
    putMember: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                id: string;
                workerId: string;
            };
            cookie?: never;
        };
        requestBody?: {
            content: {
                /**
                 * @example {
                 *       "availability": [
                 *         {
                 *           "from": "17:00",
                 *           "to": "21:00"
                 *         }
                 *       ],
                 *       "maxSeconds": 7200,
                 *       "acceptsTerms": true
                 *     }
                 */
                "application/json": components["schemas"]["MemberTermsInput"];
            };
        };
        responses: {
            /** @description Done. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "campaignId": "cmp_mjk3x1c5d82a60f4b97e13a8d4",
                     *       "workerId": "wrk_mjk3x6q2b84d10c7e9a35f6128",
                     *       "name": "Ada",
                     *       "state": "active",
                     *       "needsConsent": false,
                     *       "termsVersion": 1,
                     *       "consentedAt": "2030-05-20T12:00:00.000Z",
                     *       "enrolledById": null,
                     *       "availability": [
                     *         {
                     *           "from": "17:00",
                     *           "to": "21:00"
                     *         }
                     *       ],
                     *       "maxSeconds": 7200,
                     *       "location": null,
                     *       "rangeMeters": null,
                     *       "deviceId": null,
                     *       "browserOnly": false,
                     *       "placeIds": null,
                     *       "awayUntil": null,
                     *       "costCentsPerHour": null,
                     *       "plannedSeconds": 14400,
                     *       "deliveredSeconds": 14400,
                     *       "paidCents": 5600,
                     *       "noShowCount": 0,
                     *       "invitedAt": "2030-05-20T12:00:00.000Z",
                     *       "joinedAt": "2030-05-20T12:00:00.000Z"
                     *     }
                     */
                    "application/json": components["schemas"]["Member"];
                };
            };
            /** @description `invalid_request`: The request is malformed. */
            400: components["responses"]["invalid_request"];
            /** @description `unauthorized`: A valid key is needed. */
            401: components["responses"]["unauthorized"];
            /** @description `forbidden`: This role may not do that. `suspended`: The participant is suspended. */
            403: components["responses"]["forbidden-suspended"];
            /** @description `not_found`: There is no such resource. */
            404: components["responses"]["not_found"];
            /** @description `wrong_state`: The resource is in the wrong state. */
            409: components["responses"]["wrong_state"];
            /** @description `too_large`: The body is too large. */
            413: components["responses"]["too_large"];
            /** @description `unsupported_media_type`: The body is of a type that is not taken. */
            415: components["responses"]["unsupported_media_type"];
            /** @description `unusable_request`: The request is well-formed but cannot be used. `cost_below_minimum`: The cost is below the round's lowest. `limit_exceeded`: A stated limit would be passed. */
            422: components["responses"]["unusable_request-cost_below_minimum-limit_exceeded"];
            /** @description `rate_limited`: Too many requests. */
            429: components["responses"]["rate_limited"];
            /** @description `unavailable`: The service cannot do that right now. */
            503: components["responses"]["unavailable"];
        };
    };
    removeMember: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                id: string;
                workerId: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Done. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "campaignId": "cmp_mjk3x1c5d82a60f4b97e13a8d4",
                     *       "workerId": "wrk_mjk3x6q2b84d10c7e9a35f6128",
                     *       "name": "Ada",
                     *       "state": "active",
                     *       "needsConsent": false,
                     *       "termsVersion": 1,
                     *       "consentedAt": "2030-05-20T12:00:00.000Z",
                     *       "enrolledById": null,
                     *       "availability": [
                     *         {
                     *           "from": "17:00",
                     *           "to": "21:00"
                     *         }
                     *       ],
                     *       "maxSeconds": 7200,
                     *       "location": null,
                     *       "rangeMeters": null,
                     *       "deviceId": null,
                     *       "browserOnly": false,
                     *       "placeIds": null,
                     *       "awayUntil": null,
                     *       "costCentsPerHour": null,
                     *       "plannedSeconds": 14400,
                     *       "deliveredSeconds": 14400,
                     *       "paidCents": 5600,
                     *       "noShowCount": 0,
                     *       "invitedAt": "2030-05-20T12:00:00.000Z",
                     *       "joinedAt": "2030-05-20T12:00:00.000Z"
                     *     }
                     */
                    "application/json": components["schemas"]["Member"];
                };
            };
            /** @description `invalid_request`: The request is malformed. */
            400: components["responses"]["invalid_request"];
            /** @description `unauthorized`: A valid key is needed. */
            401: components["responses"]["unauthorized"];
            /** @description `forbidden`: This role may not do that. */
            403: components["responses"]["forbidden"];
            /** @description `not_found`: There is no such resource. */
            404: components["responses"]["not_found"];
            /** @description `wrong_state`: The resource is in the wrong state. */
            409: components["responses"]["wrong_state"];
            /** @description `too_large`: The body is too large. */
            413: components["responses"]["too_large"];
            /** @description `unsupported_media_type`: The body is of a type that is not taken. */
            415: components["responses"]["unsupported_media_type"];
            /** @description `rate_limited`: Too many requests. */
            429: components["responses"]["rate_limited"];
            /** @description `unavailable`: The service cannot do that right now. */
            503: components["responses"]["unavailable"];
        };
    };
    returnMember: {
        parameters: {
            query?: never;
            header?: {
                /** @description Any text of your own. For 24 hours, a repeat with it has no further effect. */
                "Idempotency-Key"?: string;
            };
            path: {
                id: string;
                workerId: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Done. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "campaignId": "cmp_mjk3x1c5d82a60f4b97e13a8d4",
                     *       "workerId": "wrk_mjk3x6q2b84d10c7e9a35f6128",
                     *       "name": "Ada",
                     *       "state": "active",
                     *       "needsConsent": false,
                     *       "termsVersion": 1,
                     *       "consentedAt": "2030-05-20T12:00:00.000Z",
                     *       "enrolledById": null,
                     *       "availability": [
                     *         {
                     *           "from": "17:00",
                     *           "to": "21:00"
                     *         }
                     *       ],
                     *       "maxSeconds": 7200,
                     *       "location": null,
                     *       "rangeMeters": null,
                     *       "deviceId": null,
                     *       "browserOnly": false,
                     *       "placeIds": null,
                     *       "awayUntil": null,
                     *       "costCentsPerHour": null,
                     *       "plannedSeconds": 14400,
                     *       "deliveredSeconds": 14400,
                     *       "paidCents": 5600,
                     *       "noShowCount": 0,
                     *       "invitedAt": "2030-05-20T12:00:00.000Z",
                     *       "joinedAt": "2030-05-20T12:00:00.000Z"
                     *     }
                     */
                    "application/json": components["schemas"]["Member"];
                };
            };
            /** @description `invalid_request`: The request is malformed. */
            400: components["responses"]["invalid_request"];
            /** @description `unauthorized`: A valid key is needed. */
            401: components["responses"]["unauthorized"];
            /** @description `forbidden`: This role may not do that. `suspended`: The participant is suspended. */
            403: components["responses"]["forbidden-suspended"];
            /** @description `not_found`: There is no such resource. */
            404: components["responses"]["not_found"];
            /** @description `wrong_state`: The resource is in the wrong state. */
            409: components["responses"]["wrong_state"];
            /** @description `too_large`: The body is too large. */
            413: components["responses"]["too_large"];
            /** @description `unsupported_media_type`: The body is of a type that is not taken. */
            415: components["responses"]["unsupported_media_type"];
            /** @description `idempotency_key_reused`: The idempotency key was used for something else. */
            422: components["responses"]["idempotency_key_reused"];
            /** @description `rate_limited`: Too many requests. */
            429: components["responses"]["rate_limited"];
            /** @description `unavailable`: The service cannot do that right now. */
            503: components["responses"]["unavailable"];
        };
    };
    listMembers: {
        parameters: {
            query?: {
                state?: "invited" | "active" | "away" | "silent" | "left";
                /** @description `order=desc` puts the most first. */
                sort?: "joined" | "name" | "hours" | "pay";
                /** @description The most items on a page. A page of large items has fewer: read on until `nextCursor` is null. */
                limit?: number;
                /** @description The `nextCursor` of the page before. */
                cursor?: string;
                /** @description `desc` lists the newest first. */
                order?: "asc" | "desc";
                /** @description `csv` streams the whole list. */
                format?: "json" | "csv";
                /** @description In CSV, adds the name beside each id of a person, round, task or schedule. */
                names?: "true" | "false";
                /** @description In CSV, gives times with the offset of this zone. */
                localTimes?: string;
                /** @description In CSV, `units` gives 12.5 under `amount` for 1250 under `amountCents`. */
                money?: "cents" | "units";
            };
            header?: never;
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Done. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "items": [
                     *         {
                     *           "campaignId": "cmp_mjk3x1c5d82a60f4b97e13a8d4",
                     *           "workerId": "wrk_mjk3x6q2b84d10c7e9a35f6128",
                     *           "name": "Ada",
                     *           "state": "active",
                     *           "needsConsent": false,
                     *           "termsVersion": 1,
                     *           "consentedAt": "2030-05-20T12:00:00.000Z",
                     *           "enrolledById": null,
                     *           "availability": [
                     *             {
                     *               "from": "17:00",
                     *               "to": "21:00"
                     *             }
                     *           ],
                     *           "maxSeconds": 7200,
                     *           "location": null,
                     *           "rangeMeters": null,
                     *           "deviceId": null,
                     *           "browserOnly": false,
                     *           "placeIds": null,
                     *           "awayUntil": null,
                     *           "costCentsPerHour": null,
                     *           "plannedSeconds": 14400,
                     *           "deliveredSeconds": 14400,
                     *           "paidCents": 5600,
                     *           "noShowCount": 0,
                     *           "invitedAt": "2030-05-20T12:00:00.000Z",
                     *           "joinedAt": "2030-05-20T12:00:00.000Z"
                     *         }
                     *       ],
                     *       "nextCursor": null
                     *     }
                     */
                    "application/json": {
                        items: components["schemas"]["Member"][];
                        nextCursor: string | null;
                    };
                    "text/csv": string;
                };
            };
            /** @description `invalid_request`: The request is malformed. */
            400: components["responses"]["invalid_request"];
            /** @description `unauthorized`: A valid key is needed. */
            401: components["responses"]["unauthorized"];
            /** @description `forbidden`: This role may not do that. */
            403: components["responses"]["forbidden"];
            /** @description `not_found`: There is no such resource. */
            404: components["responses"]["not_found"];
            /** @description `rate_limited`: Too many requests. */
            429: components["responses"]["rate_limited"];
            /** @description `unavailable`: The service cannot do that right now. */
            503: components["responses"]["unavailable"];
        };
    };
    listMemberships: {
        parameters: {
            query?: {
                /** @description The most items on a page. A page of large items has fewer: read on until `nextCursor` is null. */
                limit?: number;
                /** @description The `nextCursor` of the page before. */
                cursor?: string;
                /** @description `desc` lists the newest first. */
                order?: "asc" | "desc";
                /** @description `csv` streams the whole list. */
                format?: "json" | "csv";
                /** @description In CSV, adds the name beside each id of a person, round, task or schedule. */
                names?: "true" | "false";
                /** @description In CSV, gives times with the offset of this zone. */
                localTimes?: string;
                /** @description In CSV, `units` gives 12.5 under `amount` for 1250 under `amountCents`. */
                money?: "cents" | "units";
            };
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Done. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "items": [
                     *         {
                     *           "campaignId": "cmp_mjk3x1c5d82a60f4b97e13a8d4",
                     *           "workerId": "wrk_mjk3x6q2b84d10c7e9a35f6128",
                     *           "name": "Ada",
                     *           "state": "active",
                     *           "needsConsent": false,
                     *           "termsVersion": 1,
                     *           "consentedAt": "2030-05-20T12:00:00.000Z",
                     *           "enrolledById": null,
                     *           "availability": [
                     *             {
                     *               "from": "17:00",
                     *               "to": "21:00"
                     *             }
                     *           ],
                     *           "maxSeconds": 7200,
                     *           "location": null,
                     *           "rangeMeters": null,
                     *           "deviceId": null,
                     *           "browserOnly": false,
                     *           "placeIds": null,
                     *           "awayUntil": null,
                     *           "costCentsPerHour": null,
                     *           "plannedSeconds": 14400,
                     *           "deliveredSeconds": 14400,
                     *           "paidCents": 5600,
                     *           "noShowCount": 0,
                     *           "invitedAt": "2030-05-20T12:00:00.000Z",
                     *           "joinedAt": "2030-05-20T12:00:00.000Z"
                     *         }
                     *       ],
                     *       "nextCursor": null
                     *     }
                     */
                    "application/json": {
                        items: components["schemas"]["Member"][];
                        nextCursor: string | null;
                    };
                    "text/csv": string;
                };
            };
            /** @description `invalid_request`: The request is malformed. */
            400: components["responses"]["invalid_request"];
            /** @description `unauthorized`: A valid key is needed. */
            401: components["responses"]["unauthorized"];
            /** @description `forbidden`: This role may not do that. */
            403: components["responses"]["forbidden"];
            /** @description `rate_limited`: Too many requests. */
            429: components["responses"]["rate_limited"];
            /** @description `unavailable`: The service cannot do that right now. */
            503: components["responses"]["unavailable"];
        };
    };
    inviteMembers: {
        parameters: {
            query?: never;
            header?: {
                /** @description Any text of your own. For 24 hours, a repeat with it has no further effect. */
                "Idempotency-Key"?: string;
            };
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                /**
                 * @example {
                 *       "workerIds": [
                 *         "wrk_mjk3x6q2b84d10c7e9a35f6128"
                 *       ]
                 *     }
                 */
                "application/json": components["schemas"]["NewInvitationsInput"];
            };
        };
        responses: {
            /** @description Done. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "invited": 298,
                     *       "mailed": 290,
                     *       "unchanged": 2
                     *     }
                     */
                    "application/json": components["schemas"]["Invitations"];
                };
            };
            /** @description `invalid_request`: The request is malformed. */
            400: components["responses"]["invalid_request"];
            /** @description `unauthorized`: A valid key is needed. */
            401: components["responses"]["unauthorized"];
            /** @description `forbidden`: This role may not do that. */
            403: components["responses"]["forbidden"];
            /** @description `not_found`: There is no such resource. */
            404: components["responses"]["not_found"];
            /** @description `wrong_state`: The resource is in the wrong state. */
            409: components["responses"]["wrong_state"];
            /** @description `too_large`: The body is too large. */
            413: components["responses"]["too_large"];
            /** @description `unsupported_media_type`: The body is of a type that is not taken. */
            415: components["responses"]["unsupported_media_type"];
            /** @description `unusable_request`: The request is well-formed but cannot be used. `limit_exceeded`: A stated limit would be passed. `idempotency_key_reused`: The idempotency key was used for something else. */
            422: components["responses"]["unusable_request-limit_exceeded-idempotency_key_reused"];
            /** @description `rate_limited`: Too many requests. */
            429: components["responses"]["rate_limited"];
            /** @description `unavailable`: The service cannot do that right now. */
            503: components["responses"]["unavailable"];
        };
    };
    readWelcome: {
        parameters: {
            query?: never;
            header?: {
                /** @description Any text of your own. For 24 hours, a repeat with it has no further effect. */
                "Idempotency-Key"?: string;
            };
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                /**
                 * @example {
                 *       "token": "fsl_(48 characters)"
                 *     }
                 */
                "application/json": components["schemas"]["WelcomeRequestInput"];
            };
        };
        responses: {
            /** @description Done. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "campaign": {
                     *         "id": "cmp_mjk3x1c5d82a60f4b97e13a8d4",
                     *         "status": "running",
                     *         "name": "May street noise",
                     *         "sensor": "noise",
                     *         "unit": "dB(A)",
                     *         "browserSensing": true,
                     *         "startsOn": "2030-05-01",
                     *         "endsOn": "2030-05-31",
                     *         "timezone": "Europe/Brussels",
                     *         "hours": [
                     *           {
                     *             "from": "06:00",
                     *             "to": "22:00"
                     *           }
                     *         ],
                     *         "budgetCents": 500000,
                     *         "pay": {
                     *           "wageCentsPerHour": 1400
                     *         },
                     *         "description": null,
                     *         "terms": null,
                     *         "termsVersion": 0,
                     *         "language": "en",
                     *         "translations": {
                     *           "fr": {
                     *             "name": "Le bruit des rues en mai"
                     *           }
                     *         },
                     *         "open": false,
                     *         "sensedBy": "people",
                     *         "intervalSeconds": 60,
                     *         "minValue": null,
                     *         "maxValue": null,
                     *         "planAt": "17:00",
                     *         "graceSeconds": 86400,
                     *         "reviewSeconds": 259200,
                     *         "startWithinSeconds": null,
                     *         "minPlanSeconds": 3600,
                     *         "maxSecondsPerWeek": null,
                     *         "minDeliveredShare": null,
                     *         "nextPlanAt": "2030-05-20T15:00:00.000Z",
                     *         "createdAt": "2030-05-20T12:00:00.000Z",
                     *         "startedAt": "2030-05-20T12:00:00.000Z",
                     *         "endedAt": null,
                     *         "requesterId": "req_mjk3x4m8e03b79d1a5f26c8047",
                     *         "places": [
                     *           {
                     *             "id": "plc_mjk3x1c5e47b09a2d6f58c31b7",
                     *             "name": "Mill Lane",
                     *             "area": {
                     *               "lat": 50.8467,
                     *               "lon": 4.3525,
                     *               "radiusMeters": 150
                     *             },
                     *             "atOnce": 1
                     *           }
                     *         ]
                     *       },
                     *       "state": "invited",
                     *       "needsConsent": false,
                     *       "language": null
                     *     }
                     */
                    "application/json": components["schemas"]["Welcome"];
                };
            };
            /** @description `invalid_request`: The request is malformed. */
            400: components["responses"]["invalid_request"];
            /** @description `unauthorized`: A valid key is needed. */
            401: components["responses"]["unauthorized"];
            /** @description `not_found`: There is no such resource. */
            404: components["responses"]["not_found"];
            /** @description `too_large`: The body is too large. */
            413: components["responses"]["too_large"];
            /** @description `unsupported_media_type`: The body is of a type that is not taken. */
            415: components["responses"]["unsupported_media_type"];
            /** @description `idempotency_key_reused`: The idempotency key was used for something else. */
            422: components["responses"]["idempotency_key_reused"];
            /** @description `rate_limited`: Too many requests. */
            429: components["responses"]["rate_limited"];
        };
    };
    listMessages: {
        parameters: {
            query?: {
                /** @description The most items on a page. A page of large items has fewer: read on until `nextCursor` is null. */
                limit?: number;
                /** @description The `nextCursor` of the page before. */
                cursor?: string;
                /** @description `desc` lists the newest first. */
                order?: "asc" | "desc";
                /** @description `csv` streams the whole list. */
                format?: "json" | "csv";
                /** @description In CSV, adds the name beside each id of a person, round, task or schedule. */
                names?: "true" | "false";
                /** @description In CSV, gives times with the offset of this zone. */
                localTimes?: string;
                /** @description In CSV, `units` gives 12.5 under `amount` for 1250 under `amountCents`. */
                money?: "cents" | "units";
            };
            header?: never;
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Done. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "items": [
                     *         {
                     *           "id": "msg_mjk3z5t2a91c46e0b7d83f5a20",
                     *           "text": "Mill Lane is closed on Friday.",
                     *           "state": "active",
                     *           "translations": {},
                     *           "recipientCount": 250,
                     *           "createdAt": "2030-05-20T12:00:00.000Z"
                     *         }
                     *       ],
                     *       "nextCursor": null
                     *     }
                     */
                    "application/json": {
                        items: components["schemas"]["Message"][];
                        nextCursor: string | null;
                    };
                    "text/csv": string;
                };
            };
            /** @description `invalid_request`: The request is malformed. */
            400: components["responses"]["invalid_request"];
            /** @description `unauthorized`: A valid key is needed. */
            401: components["responses"]["unauthorized"];
            /** @description `forbidden`: This role may not do that. */
            403: components["responses"]["forbidden"];
            /** @description `not_found`: There is no such resource. */
            404: components["responses"]["not_found"];
            /** @description `rate_limited`: Too many requests. */
            429: components["responses"]["rate_limited"];
            /** @description `unavailable`: The service cannot do that right now. */
            503: components["responses"]["unavailable"];
        };
    };
    sendMessage: {
        parameters: {
            query?: never;
            header?: {
                /** @description Any text of your own. For 24 hours, a repeat with it has no further effect. */
                "Idempotency-Key"?: string;
            };
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                /**
                 * @example {
                 *       "text": "Mill Lane is closed on Friday.",
                 *       "state": "active"
                 *     }
                 */
                "application/json": components["schemas"]["NewMessageInput"];
            };
        };
        responses: {
            /** @description Created. */
            201: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "id": "msg_mjk3z5t2a91c46e0b7d83f5a20",
                     *       "text": "Mill Lane is closed on Friday.",
                     *       "state": "active",
                     *       "translations": {},
                     *       "recipientCount": 250,
                     *       "createdAt": "2030-05-20T12:00:00.000Z"
                     *     }
                     */
                    "application/json": components["schemas"]["Message"];
                };
            };
            /** @description `invalid_request`: The request is malformed. */
            400: components["responses"]["invalid_request"];
            /** @description `unauthorized`: A valid key is needed. */
            401: components["responses"]["unauthorized"];
            /** @description `forbidden`: This role may not do that. `suspended`: The participant is suspended. */
            403: components["responses"]["forbidden-suspended"];
            /** @description `not_found`: There is no such resource. */
            404: components["responses"]["not_found"];
            /** @description `too_large`: The body is too large. */
            413: components["responses"]["too_large"];
            /** @description `unsupported_media_type`: The body is of a type that is not taken. */
            415: components["responses"]["unsupported_media_type"];
            /** @description `idempotency_key_reused`: The idempotency key was used for something else. */
            422: components["responses"]["idempotency_key_reused"];
            /** @description `rate_limited`: Too many requests. */
            429: components["responses"]["rate_limited"];
            /** @description `unavailable`: The service cannot do that right now. */
            503: components["responses"]["unavailable"];
        };
    };
    listCampaignPublications: {
        parameters: {
            query?: {
                /** @description The most items on a page. A page of large items has fewer: read on until `nextCursor` is null. */
                limit?: number;
                /** @description The `nextCursor` of the page before. */
                cursor?: string;
                /** @description `desc` lists the newest first. */
                order?: "asc" | "desc";
                /** @description `csv` streams the whole list. */
                format?: "json" | "csv";
                /** @description In CSV, adds the name beside each id of a person, round, task or schedule. */
                names?: "true" | "false";
                /** @description In CSV, gives times with the offset of this zone. */
                localTimes?: string;
                /** @description In CSV, `units` gives 12.5 under `amount` for 1250 under `amountCents`. */
                money?: "cents" | "units";
            };
            header?: never;
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Done. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "items": [
                     *         {
                     *           "id": "pub_mjk3z7w4c05e82b1f6a94d3e71",
                     *           "title": "Street noise in May",
                     *           "url": "https://sense.example.org/open/pub_mjk3z7w4c05e82b1f6a94d3e71"
                     *         }
                     *       ],
                     *       "nextCursor": null
                     *     }
                     */
                    "application/json": {
                        items: components["schemas"]["CampaignPublication"][];
                        nextCursor: string | null;
                    };
                    "text/csv": string;
                };
            };
            /** @description `invalid_request`: The request is malformed. */
            400: components["responses"]["invalid_request"];
            /** @description `unauthorized`: A valid key is needed. */
            401: components["responses"]["unauthorized"];
            /** @description `forbidden`: This role may not do that. */
            403: components["responses"]["forbidden"];
            /** @description `not_found`: There is no such resource. */
            404: components["responses"]["not_found"];
            /** @description `rate_limited`: Too many requests. */
            429: components["responses"]["rate_limited"];
            /** @description `unavailable`: The service cannot do that right now. */
            503: components["responses"]["unavailable"];
        };
    };
    getCampaignStatus: {
        parameters: {
            query?: {
                /** @description The last of the 31 `days` shown. Left out, the latest that is planned. */
                until?: string;
            };
            header?: never;
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Done. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "budgetCents": 500000,
                     *       "chargedCents": 5367,
                     *       "heldCents": 11200,
                     *       "expectedCents": 498600,
                     *       "wantedSeconds": 57600,
                     *       "plannedSeconds": 14400,
                     *       "coveredSeconds": 13800,
                     *       "places": [
                     *         {
                     *           "id": "plc_mjk3x8f1c60a94e2d7b3058c41",
                     *           "name": "Mill Lane",
                     *           "wantedSeconds": 57600,
                     *           "plannedSeconds": 14400,
                     *           "coveredSeconds": 13800
                     *         }
                     *       ],
                     *       "days": [
                     *         {
                     *           "date": "2030-05-01",
                     *           "roundId": "rnd_mjk3x9a04c1f07be52d9a6c813",
                     *           "isOver": true,
                     *           "wantedSeconds": 57600,
                     *           "plannedSeconds": 14400,
                     *           "coveredSeconds": 13800,
                     *           "places": [
                     *             {
                     *               "id": "plc_mjk3x8f1c60a94e2d7b3058c41",
                     *               "wantedSeconds": 57600,
                     *               "plannedSeconds": 14400,
                     *               "coveredSeconds": 13800
                     *             }
                     *           ]
                     *         }
                     *       ],
                     *       "members": {
                     *         "invited": 41,
                     *         "active": 250,
                     *         "away": 6,
                     *         "silent": 1,
                     *         "left": 2
                     *       },
                     *       "attention": [
                     *         {
                     *           "kind": "silent_members",
                     *           "count": 1,
                     *           "detail": "1 member missed two plans in a row, and gets no more until she answers.",
                     *           "subjects": [
                     *             {
                     *               "type": "worker",
                     *               "id": "wrk_mjk3x6q2b84d10c7e9a35f6128",
                     *               "name": "Ada"
                     *             }
                     *           ],
                     *           "action": {
                     *             "kind": "write_to_members",
                     *             "detail": "Write to the silent members, or invite others.",
                     *             "amountCents": null
                     *           }
                     *         }
                     *       ]
                     *     }
                     */
                    "application/json": components["schemas"]["CampaignStatus"];
                };
            };
            /** @description `invalid_request`: The request is malformed. */
            400: components["responses"]["invalid_request"];
            /** @description `unauthorized`: A valid key is needed. */
            401: components["responses"]["unauthorized"];
            /** @description `forbidden`: This role may not do that. */
            403: components["responses"]["forbidden"];
            /** @description `not_found`: There is no such resource. */
            404: components["responses"]["not_found"];
            /** @description `rate_limited`: Too many requests. */
            429: components["responses"]["rate_limited"];
            /** @description `unavailable`: The service cannot do that right now. */
            503: components["responses"]["unavailable"];
        };
    };
    listEvents: {
        parameters: {
            query?: {
                type?: "round.opened" | "round.changed" | "round.solving" | "round.solve_failed" | "round.solved" | "round.settling_delayed" | "round.settling" | "round.settled" | "round.cancelled" | "task.posted" | "task.changed" | "task.withdrawn" | "task.staffed" | "task.unstaffed" | "task.plan_declined" | "task.plan_lapsed" | "task.settled" | "task.repeat_ended" | "offer.posted" | "offer.changed" | "offer.withdrawn" | "offer.idle" | "offer.settled" | "offer.repeat_ended" | "plan.created" | "plan.accepted" | "plan.declined" | "plan.lapsed" | "plan.resumed" | "plan.readings_removed" | "plan.readings_replaced" | "plan.flagged" | "plan.excluded" | "plan.restored" | "plan.settled" | "dispute.opened" | "dispute.answered" | "dispute.upheld" | "dispute.rejected" | "dispute.expired" | "publication.created" | "publication.revised" | "publication.outdated" | "publication.deleted" | "schedule.created" | "schedule.changed" | "schedule.rounds_missed" | "schedule.stopped" | "campaign.created" | "campaign.changed" | "campaign.started" | "campaign.paused" | "campaign.resumed" | "campaign.ended" | "campaign.day_planned" | "campaign.day_skipped" | "campaign.day_failed" | "campaign.balance_low" | "campaign.balance_short" | "campaign.message_sent" | "member.invited" | "member.joined" | "member.enrolled" | "member.changed" | "member.silent" | "member.returned" | "member.left" | "deposit.recorded" | "adjustment.recorded" | "payout.requested" | "payout.batched" | "payout.paid" | "payout.failed" | "payout_batch.created" | "payout_batch.downloaded" | "payout_batch.paid" | "payout_batch.cancelled" | "payee.changed" | "payee.removed" | "operator.created" | "operator.changed" | "operator.invited" | "operator.link_given" | "requester.created" | "requester.changed" | "requester.invited" | "requester.link_given" | "worker.created" | "worker.changed" | "worker.invited" | "worker.link_given" | "worker.erased" | "worker.locations_erased" | "worker.phone_changed" | "key.created" | "key.revoked" | "device.created" | "device.changed" | "device.token_replaced" | "device.removed" | "station.created" | "station.changed" | "station.readings_changed" | "station.removed" | "instrument.corrected" | "instrument.excluded" | "instrument.restored" | "calibration.changed" | "webhook.created" | "webhook.changed" | "webhook.disabled" | "webhook.deleted";
                roundId?: string;
                subjectId?: string;
                /** @description For an operator: one party's story. */
                participantId?: string;
                /** @description The most items on a page. A page of large items has fewer: read on until `nextCursor` is null. */
                limit?: number;
                /** @description The `nextCursor` of the page before. */
                cursor?: string;
                /** @description `desc` lists the newest first. */
                order?: "asc" | "desc";
                /** @description `csv` streams the whole list. */
                format?: "json" | "csv";
                /** @description In CSV, adds the name beside each id of a person, round, task or schedule. */
                names?: "true" | "false";
                /** @description In CSV, gives times with the offset of this zone. */
                localTimes?: string;
                /** @description In CSV, `units` gives 12.5 under `amount` for 1250 under `amountCents`. */
                money?: "cents" | "units";
            };
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Done. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "items": [
                     *         {
                     *           "id": "evt_mjk3xb7e4d81a6c03f5b92e7d1",
                     *           "type": "task.posted",
                     *           "subjectId": "tsk_mjk3xb7e9a20d35f6c41b8e702",
                     *           "participantId": "req_mjk3x4m8e03b79d1a5f26c8047",
                     *           "roundId": "rnd_mjk3x9a04c1f07be52d9a6c813",
                     *           "actor": {
                     *             "id": "req_mjk3x4m8e03b79d1a5f26c8047",
                     *             "role": "requester"
                     *           },
                     *           "data": {
                     *             "budgetCents": 6000
                     *           },
                     *           "createdAt": "2030-05-20T12:00:00.000Z",
                     *           "cursor": "NDI"
                     *         }
                     *       ],
                     *       "nextCursor": null
                     *     }
                     */
                    "application/json": {
                        items: components["schemas"]["Event"][];
                        nextCursor: string | null;
                    };
                    "text/csv": string;
                    "text/event-stream": string;
                };
            };
            /** @description `invalid_request`: The request is malformed. */
            400: components["responses"]["invalid_request"];
            /** @description `unauthorized`: A valid key is needed. */
            401: components["responses"]["unauthorized"];
            /** @description `forbidden`: This role may not do that. */
            403: components["responses"]["forbidden"];
            /** @description `rate_limited`: Too many requests. */
            429: components["responses"]["rate_limited"];
            /** @description `unavailable`: The service cannot do that right now. */
            503: components["responses"]["unavailable"];
        };
    };
    listWebhooks: {
        parameters: {
            query?: {
                /** @description For an admin: one party's. */
                ownerId?: string;
                /** @description The most items on a page. A page of large items has fewer: read on until `nextCursor` is null. */
                limit?: number;
                /** @description The `nextCursor` of the page before. */
                cursor?: string;
                /** @description `desc` lists the newest first. */
                order?: "asc" | "desc";
                /** @description `csv` streams the whole list. */
                format?: "json" | "csv";
                /** @description In CSV, adds the name beside each id of a person, round, task or schedule. */
                names?: "true" | "false";
                /** @description In CSV, gives times with the offset of this zone. */
                localTimes?: string;
                /** @description In CSV, `units` gives 12.5 under `amount` for 1250 under `amountCents`. */
                money?: "cents" | "units";
            };
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Done. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "items": [
                     *         {
                     *           "id": "whk_mjk3x7c48e2a61d90b5f37c4e8",
                     *           "ownerId": "wrk_mjk3x6q2b84d10c7e9a35f6128",
                     *           "url": "https://app.example.org/hook",
                     *           "types": [
                     *             "plan.created",
                     *             "plan.settled"
                     *           ],
                     *           "enabled": true,
                     *           "disabledReason": null,
                     *           "failingSince": null,
                     *           "lastDeliveredAt": null,
                     *           "createdAt": "2030-05-20T12:00:00.000Z"
                     *         }
                     *       ],
                     *       "nextCursor": null
                     *     }
                     */
                    "application/json": {
                        items: components["schemas"]["Webhook"][];
                        nextCursor: string | null;
                    };
                    "text/csv": string;
                };
            };
            /** @description `invalid_request`: The request is malformed. */
            400: components["responses"]["invalid_request"];
            /** @description `unauthorized`: A valid key is needed. */
            401: components["responses"]["unauthorized"];
            /** @description `forbidden`: This role may not do that. */
            403: components["responses"]["forbidden"];
            /** @description `rate_limited`: Too many requests. */
            429: components["responses"]["rate_limited"];
            /** @description `unavailable`: The service cannot do that right now. */
            503: components["responses"]["unavailable"];
        };
    };
    createWebhook: {
        parameters: {
            query?: never;
            header?: {
                /** @description Any text of your own. For 24 hours, a repeat with it has no further effect. */
                "Idempotency-Key"?: string;
            };
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                /**
                 * @example {
                 *       "url": "https://app.example.org/hook",
                 *       "types": [
                 *         "plan.created",
                 *         "plan.settled"
                 *       ]
                 *     }
                 */
                "application/json": components["schemas"]["NewWebhookInput"];
            };
        };
        responses: {
            /** @description Created. */
            201: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "id": "whk_mjk3x7c48e2a61d90b5f37c4e8",
                     *       "ownerId": "wrk_mjk3x6q2b84d10c7e9a35f6128",
                     *       "url": "https://app.example.org/hook",
                     *       "types": [
                     *         "plan.created",
                     *         "plan.settled"
                     *       ],
                     *       "enabled": true,
                     *       "disabledReason": null,
                     *       "failingSince": null,
                     *       "lastDeliveredAt": null,
                     *       "createdAt": "2030-05-20T12:00:00.000Z",
                     *       "secret": "whsec_(44 characters)"
                     *     }
                     */
                    "application/json": components["schemas"]["WebhookWithSecret"];
                };
            };
            /** @description `invalid_request`: The request is malformed. */
            400: components["responses"]["invalid_request"];
            /** @description `unauthorized`: A valid key is needed. */
            401: components["responses"]["unauthorized"];
            /** @description `forbidden`: This role may not do that. `suspended`: The participant is suspended. */
            403: components["responses"]["forbidden-suspended"];
            /** @description `too_large`: The body is too large. */
            413: components["responses"]["too_large"];
            /** @description `unsupported_media_type`: The body is of a type that is not taken. */
            415: components["responses"]["unsupported_media_type"];
            /** @description `unusable_request`: The request is well-formed but cannot be used. `limit_exceeded`: A stated limit would be passed. `idempotency_key_reused`: The idempotency key was used for something else. */
            422: components["responses"]["unusable_request-limit_exceeded-idempotency_key_reused"];
            /** @description `rate_limited`: Too many requests. */
            429: components["responses"]["rate_limited"];
            /** @description `unavailable`: The service cannot do that right now. */
            503: components["responses"]["unavailable"];
        };
    };
    getWebhook: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Done. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "id": "whk_mjk3x7c48e2a61d90b5f37c4e8",
                     *       "ownerId": "wrk_mjk3x6q2b84d10c7e9a35f6128",
                     *       "url": "https://app.example.org/hook",
                     *       "types": [
                     *         "plan.created",
                     *         "plan.settled"
                     *       ],
                     *       "enabled": true,
                     *       "disabledReason": null,
                     *       "failingSince": null,
                     *       "lastDeliveredAt": null,
                     *       "createdAt": "2030-05-20T12:00:00.000Z"
                     *     }
                     */
                    "application/json": components["schemas"]["Webhook"];
                };
            };
            /** @description `invalid_request`: The request is malformed. */
            400: components["responses"]["invalid_request"];
            /** @description `unauthorized`: A valid key is needed. */
            401: components["responses"]["unauthorized"];
            /** @description `forbidden`: This role may not do that. */
            403: components["responses"]["forbidden"];
            /** @description `not_found`: There is no such resource. */
            404: components["responses"]["not_found"];
            /** @description `rate_limited`: Too many requests. */
            429: components["responses"]["rate_limited"];
            /** @description `unavailable`: The service cannot do that right now. */
            503: components["responses"]["unavailable"];
        };
    };
    deleteWebhook: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Done. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "id": "whk_mjk3x7c48e2a61d90b5f37c4e8",
                     *       "ownerId": "wrk_mjk3x6q2b84d10c7e9a35f6128",
                     *       "url": "https://app.example.org/hook",
                     *       "types": [
                     *         "plan.created",
                     *         "plan.settled"
                     *       ],
                     *       "enabled": true,
                     *       "disabledReason": null,
                     *       "failingSince": null,
                     *       "lastDeliveredAt": null,
                     *       "createdAt": "2030-05-20T12:00:00.000Z"
                     *     }
                     */
                    "application/json": components["schemas"]["Webhook"];
                };
            };
            /** @description `invalid_request`: The request is malformed. */
            400: components["responses"]["invalid_request"];
            /** @description `unauthorized`: A valid key is needed. */
            401: components["responses"]["unauthorized"];
            /** @description `forbidden`: This role may not do that. */
            403: components["responses"]["forbidden"];
            /** @description `not_found`: There is no such resource. */
            404: components["responses"]["not_found"];
            /** @description `too_large`: The body is too large. */
            413: components["responses"]["too_large"];
            /** @description `unsupported_media_type`: The body is of a type that is not taken. */
            415: components["responses"]["unsupported_media_type"];
            /** @description `rate_limited`: Too many requests. */
            429: components["responses"]["rate_limited"];
            /** @description `unavailable`: The service cannot do that right now. */
            503: components["responses"]["unavailable"];
        };
    };
    changeWebhook: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: {
            content: {
                /**
                 * @example {
                 *       "enabled": true
                 *     }
                 */
                "application/json": components["schemas"]["WebhookChangeInput"];
            };
        };
        responses: {
            /** @description Done. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "id": "whk_mjk3x7c48e2a61d90b5f37c4e8",
                     *       "ownerId": "wrk_mjk3x6q2b84d10c7e9a35f6128",
                     *       "url": "https://app.example.org/hook",
                     *       "types": [
                     *         "plan.created",
                     *         "plan.settled"
                     *       ],
                     *       "enabled": true,
                     *       "disabledReason": null,
                     *       "failingSince": null,
                     *       "lastDeliveredAt": null,
                     *       "createdAt": "2030-05-20T12:00:00.000Z"
                     *     }
                     */
                    "application/json": components["schemas"]["Webhook"];
                };
            };
            /** @description `invalid_request`: The request is malformed. */
            400: components["responses"]["invalid_request"];
            /** @description `unauthorized`: A valid key is needed. */
            401: components["responses"]["unauthorized"];
            /** @description `forbidden`: This role may not do that. `suspended`: The participant is suspended. */
            403: components["responses"]["forbidden-suspended"];
            /** @description `not_found`: There is no such resource. */
            404: components["responses"]["not_found"];
            /** @description `too_large`: The body is too large. */
            413: components["responses"]["too_large"];
            /** @description `unsupported_media_type`: The body is of a type that is not taken. */
            415: components["responses"]["unsupported_media_type"];
            /** @description `unusable_request`: The request is well-formed but cannot be used. */
            422: components["responses"]["unusable_request"];
            /** @description `rate_limited`: Too many requests. */
            429: components["responses"]["rate_limited"];
            /** @description `unavailable`: The service cannot do that right now. */
            503: components["responses"]["unavailable"];
        };
    };
    listDeliveries: {
        parameters: {
            query?: {
                status?: "pending" | "delivered" | "failed";
                /** @description The most items on a page. A page of large items has fewer: read on until `nextCursor` is null. */
                limit?: number;
                /** @description The `nextCursor` of the page before. */
                cursor?: string;
                /** @description `desc` lists the newest first. */
                order?: "asc" | "desc";
                /** @description `csv` streams the whole list. */
                format?: "json" | "csv";
                /** @description In CSV, adds the name beside each id of a person, round, task or schedule. */
                names?: "true" | "false";
                /** @description In CSV, gives times with the offset of this zone. */
                localTimes?: string;
                /** @description In CSV, `units` gives 12.5 under `amount` for 1250 under `amountCents`. */
                money?: "cents" | "units";
            };
            header?: never;
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Done. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "items": [
                     *         {
                     *           "id": "msg_mjk3y01q7b3e92c5a0d84f16b2",
                     *           "webhookId": "whk_mjk3x7c48e2a61d90b5f37c4e8",
                     *           "eventId": "evt_mjk3xb7e4d81a6c03f5b92e7d1",
                     *           "eventType": "plan.created",
                     *           "status": "delivered",
                     *           "attemptCount": 1,
                     *           "nextAttemptAt": null,
                     *           "lastAttemptAt": "2030-05-20T12:00:00.000Z",
                     *           "lastHttpStatus": 204,
                     *           "lastError": null,
                     *           "createdAt": "2030-05-20T12:00:00.000Z"
                     *         }
                     *       ],
                     *       "nextCursor": null
                     *     }
                     */
                    "application/json": {
                        items: components["schemas"]["Delivery"][];
                        nextCursor: string | null;
                    };
                    "text/csv": string;
                };
            };
            /** @description `invalid_request`: The request is malformed. */
            400: components["responses"]["invalid_request"];
            /** @description `unauthorized`: A valid key is needed. */
            401: components["responses"]["unauthorized"];
            /** @description `forbidden`: This role may not do that. */
            403: components["responses"]["forbidden"];
            /** @description `not_found`: There is no such resource. */
            404: components["responses"]["not_found"];
            /** @description `rate_limited`: Too many requests. */
            429: components["responses"]["rate_limited"];
            /** @description `unavailable`: The service cannot do that right now. */
            503: components["responses"]["unavailable"];
        };
    };
    retryDelivery: {
        parameters: {
            query?: never;
            header?: {
                /** @description Any text of your own. For 24 hours, a repeat with it has no further effect. */
                "Idempotency-Key"?: string;
            };
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Done. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "id": "msg_mjk3y01q7b3e92c5a0d84f16b2",
                     *       "webhookId": "whk_mjk3x7c48e2a61d90b5f37c4e8",
                     *       "eventId": "evt_mjk3xb7e4d81a6c03f5b92e7d1",
                     *       "eventType": "plan.created",
                     *       "status": "delivered",
                     *       "attemptCount": 1,
                     *       "nextAttemptAt": null,
                     *       "lastAttemptAt": "2030-05-20T12:00:00.000Z",
                     *       "lastHttpStatus": 204,
                     *       "lastError": null,
                     *       "createdAt": "2030-05-20T12:00:00.000Z"
                     *     }
                     */
                    "application/json": components["schemas"]["Delivery"];
                };
            };
            /** @description `invalid_request`: The request is malformed. */
            400: components["responses"]["invalid_request"];
            /** @description `unauthorized`: A valid key is needed. */
            401: components["responses"]["unauthorized"];
            /** @description `forbidden`: This role may not do that. `suspended`: The participant is suspended. */
            403: components["responses"]["forbidden-suspended"];
            /** @description `not_found`: There is no such resource. */
            404: components["responses"]["not_found"];
            /** @description `wrong_state`: The resource is in the wrong state. */
            409: components["responses"]["wrong_state"];
            /** @description `too_large`: The body is too large. */
            413: components["responses"]["too_large"];
            /** @description `unsupported_media_type`: The body is of a type that is not taken. */
            415: components["responses"]["unsupported_media_type"];
            /** @description `idempotency_key_reused`: The idempotency key was used for something else. */
            422: components["responses"]["idempotency_key_reused"];
            /** @description `rate_limited`: Too many requests. */
            429: components["responses"]["rate_limited"];
            /** @description `unavailable`: The service cannot do that right now. */
            503: components["responses"]["unavailable"];
        };
    };
    revokeKey: {
        parameters: {
            query?: {
                /** @description `end` ends the tokens of its `deviceIds`, and disables its `webhookIds`. That is the default for a key with an `expiresAt`. */
                grants?: "end" | "keep";
            };
            header?: never;
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Done. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "id": "key_mjk3x6q29f15c8a3d07e42b6a1",
                     *       "participantId": "wrk_mjk3x6q2b84d10c7e9a35f6128",
                     *       "lastFour": "7c1e",
                     *       "createdAt": "2030-05-20T12:00:00.000Z",
                     *       "revokedAt": null,
                     *       "expiresAt": null,
                     *       "deviceIds": [],
                     *       "webhookIds": []
                     *     }
                     */
                    "application/json": components["schemas"]["Key"];
                };
            };
            /** @description `invalid_request`: The request is malformed. */
            400: components["responses"]["invalid_request"];
            /** @description `unauthorized`: A valid key is needed. */
            401: components["responses"]["unauthorized"];
            /** @description `forbidden`: This role may not do that. */
            403: components["responses"]["forbidden"];
            /** @description `not_found`: There is no such resource. */
            404: components["responses"]["not_found"];
            /** @description `wrong_state`: The resource is in the wrong state. */
            409: components["responses"]["wrong_state"];
            /** @description `too_large`: The body is too large. */
            413: components["responses"]["too_large"];
            /** @description `unsupported_media_type`: The body is of a type that is not taken. */
            415: components["responses"]["unsupported_media_type"];
            /** @description `rate_limited`: Too many requests. */
            429: components["responses"]["rate_limited"];
            /** @description `unavailable`: The service cannot do that right now. */
            503: components["responses"]["unavailable"];
        };
    };
    exportWorker: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Done. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    /** @example (a zip archive) */
                    "application/zip": string;
                };
            };
            /** @description `invalid_request`: The request is malformed. */
            400: components["responses"]["invalid_request"];
            /** @description `unauthorized`: A valid key is needed. */
            401: components["responses"]["unauthorized"];
            /** @description `forbidden`: This role may not do that. */
            403: components["responses"]["forbidden"];
            /** @description `not_found`: There is no such resource. */
            404: components["responses"]["not_found"];
            /** @description `rate_limited`: Too many requests. */
            429: components["responses"]["rate_limited"];
            /** @description `unavailable`: The service cannot do that right now. */
            503: components["responses"]["unavailable"];
        };
    };
    getMetrics: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Done. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    /** @example fairsense_readings_total{result="accepted"} 144 */
                    "text/plain": string;
                };
            };
            /** @description `invalid_request`: The request is malformed. */
            400: components["responses"]["invalid_request"];
            /** @description `unauthorized`: A valid key is needed. */
            401: components["responses"]["unauthorized"];
            /** @description `forbidden`: This role may not do that. */
            403: components["responses"]["forbidden"];
            /** @description `rate_limited`: Too many requests. */
            429: components["responses"]["rate_limited"];
            /** @description `unavailable`: The service cannot do that right now. */
            503: components["responses"]["unavailable"];
        };
    };
    getHealth: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Done. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "status": "ok"
                     *     }
                     */
                    "application/json": components["schemas"]["Health"];
                };
            };
            /** @description `invalid_request`: The request is malformed. */
            400: components["responses"]["invalid_request"];
        };
    };
    getReadiness: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Done. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "status": "ok"
                     *     }
                     */
                    "application/json": components["schemas"]["Health"];
                };
            };
            /** @description `invalid_request`: The request is malformed. */
            400: components["responses"]["invalid_request"];
            /** @description `unavailable`: The service cannot do that right now. */
            503: components["responses"]["unavailable"];
        };
    };
}
